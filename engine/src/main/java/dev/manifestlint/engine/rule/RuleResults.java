package dev.manifestlint.engine.rule;

import java.util.ArrayList;
import java.util.List;

/** The drafts and crashes from running the rules on one unit. */
public record RuleResults(List<DraftFinding> drafts, List<Crash> crashes) {
    static RuleResults empty() {
        return new RuleResults(new ArrayList<>(0), new ArrayList<>(0));
    }

    void add(RuleResults more) {
        drafts.addAll(more.drafts);
        crashes.addAll(more.crashes);
    }
}
