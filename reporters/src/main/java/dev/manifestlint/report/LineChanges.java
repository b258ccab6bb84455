package dev.manifestlint.report;

import com.github.difflib.DiffUtils;
import com.github.difflib.algorithm.Change;
import com.github.difflib.patch.AbstractDelta;
import com.github.difflib.patch.Patch;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Compares two texts in about linear time. The shortest difference costs the square of its size, so it is sought only in
 * small pieces, between lines that occur once on each side.
 */
final class LineChanges {
    private static final int PIECE_LINES = 100;
    private static final int REPEATED = -1;

    /** An unchanged line, and the unchanged line before it. */
    private record Anchor(int before, int after, @Nullable Anchor previous) {}

    private final List<String> before;
    private final List<String> after;
    private final List<Change> changes = new ArrayList<>();

    private LineChanges(List<String> before, List<String> after) {
        this.before = before;
        this.after = after;
    }

    static Patch<String> between(List<String> before, List<String> after) {
        LineChanges found = new LineChanges(before, after);
        int beforeEnd = before.size();
        int afterEnd = after.size();
        for (Anchor anchor = found.lastAnchor(); anchor != null; anchor = anchor.previous()) {
            found.compare(anchor.before() + 1, beforeEnd, anchor.after() + 1, afterEnd);
            beforeEnd = anchor.before();
            afterEnd = anchor.after();
        }
        found.compare(0, beforeEnd, 0, afterEnd);
        found.changes.sort(Comparator.<Change>comparingInt(change -> change.startOriginal)
                .thenComparingInt(change -> change.startRevised));
        return Patch.generate(before, after, found.changes);
    }

    /** The end of the longest run of unique lines that keep their order, found by patience sorting. */
    private @Nullable Anchor lastAnchor() {
        Map<String, Integer> inBefore = positions(before);
        Map<String, Integer> inAfter = positions(after);
        TreeMap<Integer, Anchor> piles = new TreeMap<>();
        for (int i = 0; i < before.size(); i++) {
            int there = inAfter.getOrDefault(before.get(i), REPEATED);
            if (there != REPEATED && inBefore.getOrDefault(before.get(i), REPEATED) != REPEATED) {
                Map.Entry<Integer, Anchor> lower = piles.lowerEntry(there);
                piles.tailMap(there, false).pollFirstEntry();
                piles.put(there, new Anchor(i, there, lower == null ? null : lower.getValue()));
            }
        }
        return piles.isEmpty() ? null : piles.lastEntry().getValue();
    }

    private static Map<String, Integer> positions(List<String> lines) {
        Map<String, Integer> positions = new HashMap<>();
        for (int i = 0; i < lines.size(); i++) {
            positions.merge(lines.get(i), i, (first, second) -> REPEATED);
        }
        return positions;
    }

    private void compare(int from, int to, int afterFrom, int afterTo) {
        while (from < to && afterFrom < afterTo && before.get(from).equals(after.get(afterFrom))) {
            from++;
            afterFrom++;
        }
        while (from < to && afterFrom < afterTo && before.get(to - 1).equals(after.get(afterTo - 1))) {
            to--;
            afterTo--;
        }
        if (Math.max(to - from, afterTo - afterFrom) > PIECE_LINES) {
            int middle = (from + to) / 2;
            int afterMiddle = (afterFrom + afterTo) / 2;
            compare(from, middle, afterFrom, afterMiddle);
            compare(middle, to, afterMiddle, afterTo);
        } else if (from < to || afterFrom < afterTo) {
            for (AbstractDelta<String> delta : DiffUtils.diff(
                            before.subList(from, to), after.subList(afterFrom, afterTo))
                    .getDeltas()) {
                int start = from + delta.getSource().getPosition();
                int afterStart = afterFrom + delta.getTarget().getPosition();
                changes.add(new Change(
                        delta.getType(),
                        start,
                        start + delta.getSource().size(),
                        afterStart,
                        afterStart + delta.getTarget().size()));
            }
        }
    }
}
