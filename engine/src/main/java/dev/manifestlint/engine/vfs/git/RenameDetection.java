package dev.manifestlint.engine.vfs.git;

import dev.manifestlint.engine.base.Limits;
import dev.manifestlint.engine.vfs.FileTree;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.eclipse.jgit.diff.SimilarityIndex;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectLoader;

/** Pairs files that have gone with new ones of like content, as git does. The new ones need not be staged. */
public final class RenameDetection {
    private static final int LEAST_PERCENT_ALIKE = 50;

    /** Past this many pairs, only files that keep their name or their exact content are compared. */
    private static final int MOST_PAIRS = 1_000_000;

    private record Side(Path path, int digest, SimilarityIndex index) {}

    private record Pair(Path from, Path to, int score, int sharedNames) {}

    private RenameDetection() {}

    /** For each of the {@code added} files of {@code now} that was renamed, which of {@code gone} it was. */
    public static Map<Path, Path> between(FileTree then, Collection<Path> gone, FileTree now, Collection<Path> added) {
        if (gone.isEmpty() || added.isEmpty()) {
            return Map.of();
        }
        boolean many = (long) gone.size() * added.size() > MOST_PAIRS;
        List<Side> targets = read(now, added);
        List<Pair> pairs = new ArrayList<>();
        for (Side from : read(then, gone)) {
            for (Side to : targets) {
                int shared = sharedNames(from.path(), to.path());
                int score = many && shared == 0 && from.digest() != to.digest()
                        ? 0
                        : from.index().score(to.index(), 100);
                if (score >= LEAST_PERCENT_ALIKE) {
                    pairs.add(new Pair(from.path(), to.path(), score, shared));
                }
            }
        }
        pairs.sort(Comparator.comparingInt(Pair::score)
                .thenComparingInt(Pair::sharedNames)
                .reversed());
        Map<Path, Path> former = new TreeMap<>();
        Set<Path> taken = new HashSet<>();
        for (Pair pair : pairs) {
            if (!former.containsKey(pair.to()) && taken.add(pair.from())) {
                former.put(pair.to(), pair.from());
            }
        }
        return former;
    }

    private static List<Side> read(FileTree tree, Collection<Path> files) {
        List<Side> sides = new ArrayList<>();
        for (Path file : files) {
            try {
                if (tree.kind(file) == FileTree.Kind.FILE && tree.status(file).size() <= Limits.FINI_BYTES) {
                    byte[] bytes = tree.read(file);
                    sides.add(new Side(
                            file,
                            Arrays.hashCode(bytes),
                            SimilarityIndex.create(new ObjectLoader.SmallObject(Constants.OBJ_BLOB, bytes))));
                }
            } catch (IOException | SimilarityIndex.TableFullException incomparable) {
                // It then counts as deleted or as new.
            }
        }
        return sides;
    }

    /** How many names two paths end with in common, which tells apart equal files that moved with their folders. */
    private static int sharedNames(Path one, Path other) {
        int shared = 0;
        while (shared < Math.min(one.getNameCount(), other.getNameCount())
                && one.getName(one.getNameCount() - 1 - shared)
                        .equals(other.getName(other.getNameCount() - 1 - shared))) {
            shared++;
        }
        return shared;
    }
}
