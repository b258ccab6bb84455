package dev.manifestlint.engine.rule;

import dev.manifestlint.fact.Derived;
import java.util.ArrayList;
import java.util.List;

/**
 * The drafts and crashes from running the rules on one unit.
 *
 * @param derived the facts that the rules inserted; kept only for a set whose units have a session each
 */
public record RuleResults(List<DraftFinding> drafts, List<Crash> crashes, List<Derived> derived) {
    static RuleResults empty() {
        return new RuleResults(new ArrayList<>(0), new ArrayList<>(0), new ArrayList<>(0));
    }

    void add(RuleResults more) {
        drafts.addAll(more.drafts);
        crashes.addAll(more.crashes);
    }
}
