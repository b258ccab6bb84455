package dev.manifestlint.engine.input.routes;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Manifests with one stem. A project may have thousands, so the nearest to a file are found without comparing all. */
final class Namesakes {
    static final Namesakes NONE = new Namesakes(List.of());

    /** Two show a tie, and one more may be the file that is asked about. */
    private static final int KEPT_PER_FOLDER = 3;

    private final List<Path> sorted;
    private final Map<Path, List<Path>> shallowestUnder = new HashMap<>();

    Namesakes(List<Path> sorted) {
        this.sorted = sorted;
        List<Path> byDepth = new ArrayList<>(sorted.size() > KEPT_PER_FOLDER ? sorted : List.of());
        byDepth.sort(Comparator.comparingInt(Path::getNameCount));
        for (Path manifest : byDepth) {
            for (Path folder = manifest.getParent(); folder != null; folder = folder.getParent()) {
                List<Path> kept = shallowestUnder.computeIfAbsent(folder, unused -> new ArrayList<>(1));
                if (kept.size() < KEPT_PER_FOLDER) {
                    kept.add(manifest);
                }
            }
        }
    }

    int size() {
        return sorted.size();
    }

    boolean contains(Path manifest) {
        return Collections.binarySearch(sorted, manifest) >= 0;
    }

    List<Path> first(int count) {
        return sorted.subList(0, Math.min(count, sorted.size()));
    }

    /** A few, among which {@link PathProximity#nearest} finds the nearest to a file, or a tie, as it would among all. */
    List<Path> around(Path file) {
        for (Path folder = file.getParent(); folder != null; folder = folder.getParent()) {
            List<Path> kept = shallowestUnder.getOrDefault(folder, List.of());
            if (kept.stream().anyMatch(other -> !other.equals(file))) {
                return kept;
            }
        }
        return sorted;
    }
}
