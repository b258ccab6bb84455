package dev.manifestlint.engine.project;

import java.util.List;

/** What an input kind may ask of the rules while it plans and reads. */
public interface Rules {
    /** Starts loading every rule of a set, for a run that will need most of them. */
    void preload(RuleSet set);

    /** Whether any custom rule wants a set's units. */
    boolean hasCustomRulesFor(RuleSet set);

    /** A unit's facts together with those that the rules derive from them. */
    List<Object> derive(Unit unit);
}
