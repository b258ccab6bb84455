package dev.manifestlint.engine.base;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** How near files are to each other in a tree of folders. */
public final class PathProximity {
    private PathProximity() {}

    /**
     * The candidates that share the most leading folders with a file. Among those, only the shallowest are returned.
     */
    public static List<Path> nearest(Collection<Path> candidates, Path file) {
        List<Path> best = new ArrayList<>(1);
        long bestScore = Long.MIN_VALUE;
        for (Path candidate : candidates) {
            long score = ((long) sharedFolders(candidate, file) << 32) - candidate.getNameCount();
            if (score > bestScore) {
                best.clear();
                bestScore = score;
            }
            if (score == bestScore) {
                best.add(candidate);
            }
        }
        return best;
    }

    private static int sharedFolders(Path left, Path right) {
        int shared = 0;
        while (shared < Math.min(left.getNameCount(), right.getNameCount()) - 1
                && left.getName(shared).equals(right.getName(shared))) {
            shared++;
        }
        return shared;
    }
}
