package dev.manifestlint.fact.route;

import dev.manifestlint.finding.Spelling;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The names of all the capabilities and sandbox items that a project's manifests speak of. */
public record KnownNames(Set<String> names) {
    /** A name that a pattern was probably meant to be, or null. */
    public @Nullable String nearest(String pattern) {
        // Spelling looks at a few hundred candidates at most, so those of about the same spelling go first.
        List<String> candidates = new ArrayList<>(names);
        candidates.sort(Comparator.comparingInt((String name) -> -sharedEnds(name, pattern))
                .thenComparing(Comparator.naturalOrder()));
        return pattern.contains("*") ? null : Spelling.nearest(pattern, candidates);
    }

    private static int sharedEnds(String one, String other) {
        int most = Math.min(one.length(), other.length());
        int head = 0;
        while (head < most && one.charAt(head) == other.charAt(head)) {
            head++;
        }
        int tail = 0;
        while (head + tail < most && one.charAt(one.length() - 1 - tail) == other.charAt(other.length() - 1 - tail)) {
            tail++;
        }
        return head + tail;
    }
}
