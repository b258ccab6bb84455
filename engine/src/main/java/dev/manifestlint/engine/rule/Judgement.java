package dev.manifestlint.engine.rule;

import java.util.ArrayList;
import java.util.List;

/** What the rules made of one unit. */
public record Judgement(List<DraftFinding> drafts, List<Crash> crashes) {
    static Judgement empty() {
        return new Judgement(new ArrayList<>(0), new ArrayList<>(0));
    }

    void add(Judgement more) {
        drafts.addAll(more.drafts);
        crashes.addAll(more.crashes);
    }
}
