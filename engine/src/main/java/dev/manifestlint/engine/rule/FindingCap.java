package dev.manifestlint.engine.rule;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;

/**
 * Bounds the memory that one rule's findings in one huge file can take. The first are kept, and the last of those says
 * how many more there are.
 */
public final class FindingCap {
    private final int most;
    private final Map<List<Object>, Pool> pools = new HashMap<>();

    private static final class Pool {
        final PriorityQueue<DraftFinding> latestFirst =
                new PriorityQueue<>(Comparator.comparing(DraftFinding::span).reversed());
        int omitted;
    }

    public FindingCap(int most) {
        this.most = most;
    }

    public synchronized void add(List<DraftFinding> drafts) {
        for (DraftFinding draft : drafts) {
            Pool pool =
                    pools.computeIfAbsent(List.of(draft.ruleId(), draft.span().file()), unused -> new Pool());
            boolean full = pool.latestFirst.size() == most;
            pool.omitted += full ? 1 : 0;
            if (!full || draft.span().compareTo(pool.latestFirst.element().span()) < 0) {
                pool.latestFirst.add(draft);
                if (full) {
                    pool.latestFirst.remove();
                }
            }
        }
    }

    public synchronized List<DraftFinding> drain() {
        List<DraftFinding> kept = new ArrayList<>();
        for (Pool pool : pools.values()) {
            if (pool.omitted > 0) {
                kept.add(pool.latestFirst
                        .remove()
                        .followedBy(" This file has " + pool.omitted
                                + " more findings of this rule, which are not listed."));
            }
            kept.addAll(pool.latestFirst);
        }
        return kept;
    }
}
