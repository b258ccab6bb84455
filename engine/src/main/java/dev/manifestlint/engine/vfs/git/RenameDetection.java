package dev.manifestlint.engine.vfs.git;

import dev.manifestlint.engine.base.Limits;
import dev.manifestlint.engine.vfs.FileTree;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.jgit.diff.SimilarityIndex;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectLoader;

/** Pairs files that have gone with new ones of like content, as git does. The new ones need not be staged. */
public final class RenameDetection {
    private static final int LEAST_PERCENT_ALIKE = 50;

    /** Past this many pairs, edited files are first matched by the ends of their paths. */
    private static final int MOST_PAIRS = 1_000_000;

    /** Past this many pairs among files with one key, they are matched in the order of their paths. */
    private static final int MOST_PAIRS_IN_GROUP = 2_500;

    private record Side(Path path, int digest, SimilarityIndex index) {}

    private record Pair(Side from, Side to, int score, int sharedNames) {}

    /** The files that are not paired yet, in the order of their paths. */
    private final Set<Side> sources;

    private final Set<Side> targets;
    private final Map<Path, Path> former = new TreeMap<>();

    private RenameDetection(List<Side> sources, List<Side> targets) {
        this.sources = new LinkedHashSet<>(sources);
        this.targets = new LinkedHashSet<>(targets);
    }

    /** For each of the {@code added} files of {@code now} that was renamed, which of {@code gone} it was. */
    public static Map<Path, Path> between(FileTree then, Collection<Path> gone, FileTree now, Collection<Path> added) {
        if (gone.isEmpty() || added.isEmpty()) {
            return Map.of();
        }
        return new RenameDetection(read(then, gone), read(now, added)).pairAll();
    }

    /** Unedited files go first. Files that moved with their folders end alike, so longer endings go before shorter. */
    private Map<Path, Path> pairAll() {
        int deepest = targets.stream()
                .mapToInt(side -> side.path().getNameCount())
                .max()
                .orElse(0);
        for (int names = deepest; names >= 0; names--) {
            pairInGroups(names, true);
        }
        for (int names = deepest; names > 0 && areTooMany(); names--) {
            pairInGroups(names, false);
        }
        if (!areTooMany()) {
            pairMostAlike(sources, targets);
        }
        return former;
    }

    private boolean areTooMany() {
        return (long) sources.size() * targets.size() > MOST_PAIRS;
    }

    /** Compares only files whose paths end with the same names. */
    private void pairInGroups(int names, boolean sameContent) {
        Function<Side, List<Object>> key = side -> List.of(endOf(side.path(), names), sameContent ? side.digest() : 0);
        Map<List<Object>, List<Side>> added = targets.stream().collect(Collectors.groupingBy(key));
        sources.stream().collect(Collectors.groupingBy(key)).forEach((shared, from) -> {
            List<Side> to = added.getOrDefault(shared, List.of());
            if ((long) from.size() * to.size() <= MOST_PAIRS_IN_GROUP) {
                pairMostAlike(from, to);
            } else {
                for (int i = 0; i < Math.min(from.size(), to.size()); i++) {
                    pairMostAlike(List.of(from.get(i)), List.of(to.get(i)));
                }
            }
        });
    }

    private static String endOf(Path path, int names) {
        int count = path.getNameCount();
        return names == 0 ? "" : path.subpath(Math.max(0, count - names), count).toString();
    }

    private void pairMostAlike(Collection<Side> gone, Collection<Side> added) {
        List<Pair> pairs = new ArrayList<>();
        for (Side from : gone) {
            for (Side to : added) {
                int score = from.index().score(to.index(), 100);
                if (score >= LEAST_PERCENT_ALIKE) {
                    pairs.add(new Pair(from, to, score, sharedNames(from.path(), to.path())));
                }
            }
        }
        pairs.sort(Comparator.comparingInt(Pair::score)
                .thenComparingInt(Pair::sharedNames)
                .reversed());
        for (Pair pair : pairs) {
            if (targets.contains(pair.to()) && sources.remove(pair.from())) {
                targets.remove(pair.to());
                former.put(pair.to().path(), pair.from().path());
            }
        }
    }

    private static List<Side> read(FileTree tree, Collection<Path> files) {
        List<Side> sides = new ArrayList<>();
        for (Path file : new TreeSet<>(files)) {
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
