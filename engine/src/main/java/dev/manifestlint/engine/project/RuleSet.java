package dev.manifestlint.engine.project;

import java.util.Set;

/**
 * The DRL files that judge one kind of unit, and that are loaded only if a run has such a unit.
 *
 * @param folder where they are, under {@code rules/src/main/drl}
 */
public record RuleSet(String folder, Set<Trait> traits) {
    /** Unreadable input, includes and departures from a field table, in any format. */
    public static final RuleSet INPUT = of("input");

    public static final RuleSet SUPPRESSION = of("suppression");

    /** How a set's units are run, where that is not the usual way. */
    public enum Trait {
        /** Its rules gather all the facts of a type in their session, so units cannot share one. */
        OWN_SESSION,
        /** One file can have millions of findings, of which only the first are kept. */
        CAPPED,
        /** It has no built-in rules. */
        CUSTOM_ONLY,
        /** Its units go to each file of custom rules that has no {@code Route} pattern. */
        CUSTOM_WITHOUT_ROUTES,
        /** Its units go to each file of custom rules that has a {@code Route} pattern. */
        CUSTOM_WITH_ROUTES
    }

    public static RuleSet of(String folder, Trait... traits) {
        return new RuleSet(folder, Set.of(traits));
    }

    public boolean has(Trait trait) {
        return traits.contains(trait);
    }
}
