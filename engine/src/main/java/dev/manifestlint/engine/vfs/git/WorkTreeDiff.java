package dev.manifestlint.engine.vfs.git;

import dev.manifestlint.engine.base.Limits;
import dev.manifestlint.engine.base.Parallel;
import dev.manifestlint.engine.vfs.FileTree;
import dev.manifestlint.engine.vfs.GitIgnores;
import dev.manifestlint.engine.vfs.Layer;
import dev.manifestlint.engine.vfs.OverlayTree;
import dev.manifestlint.engine.vfs.PathPatterns;
import dev.manifestlint.engine.vfs.WorkTree;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.FileMode;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectInserter;
import org.eclipse.jgit.lib.ObjectReader;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.treewalk.CanonicalTreeParser;
import org.jspecify.annotations.Nullable;

/** Works out the layers that turn a work tree into a commit. Unchanged files get none, and so are read only once. */
final class WorkTreeDiff {
    /** A folder of either side. {@code prefix} is its path as git writes it. */
    private record Folder(@Nullable ObjectId tree, Path path, String prefix, GitIgnores inherited, boolean onDisk) {}

    private final Repository repository;
    private final ObjectReader reader;
    private final Path top;
    private final FileTree workTree;
    private final StatCache index;
    private final Function<Path, PathPatterns> patterns;
    private final Map<Path, Layer> layers = new ConcurrentHashMap<>();
    private final Set<Path> untracked = ConcurrentHashMap.newKeySet();

    WorkTreeDiff(Repository repository, ObjectReader reader, Path top, FileTree workTree) {
        this.repository = repository;
        this.reader = reader;
        this.top = top;
        this.workTree = workTree;
        this.index = StatCache.of(repository);
        this.patterns = file -> GitIgnores.patternsIn(workTree, file);
    }

    Revision from(@Nullable RevCommit commit) {
        WorkTree layout = WorkTree.at(top, file -> GitIgnores.textOf(workTree, file), System.getenv());
        List<Folder> level = List.of(new Folder(
                commit == null ? null : commit.getTree(), top, "", GitIgnores.above(top, layout, patterns), true));
        while (!level.isEmpty()) {
            List<Folder> deeper = new ArrayList<>();
            Parallel.map(level, Runtime.getRuntime().availableProcessors(), this::compare)
                    .forEach(deeper::addAll);
            level = deeper;
        }
        return new Revision(
                commit == null ? "" : commit.name(),
                new OverlayTree(workTree, new HashMap<>(layers)),
                new TreeSet<>(layers.keySet()),
                untracked);
    }

    /** Compares the files of a folder, and returns the folders in it that have yet to be compared. */
    private List<Folder> compare(Folder folder) {
        List<Folder> inner = new ArrayList<>();
        Path path = folder.path();
        Set<String> onlyOnDisk = new HashSet<>();
        // Names alone: most files are settled by one look at their attributes, and FileTree.list would take a second.
        Collections.addAll(
                onlyOnDisk,
                Objects.requireNonNullElse(folder.onDisk() ? path.toFile().list() : null, new String[0]));
        onlyOnDisk.remove(WorkTree.MARK);
        GitIgnores ignores = onlyOnDisk.contains(GitIgnores.FILE_NAME)
                ? folder.inherited().entering(path, patterns)
                : folder.inherited();
        try {
            for (CanonicalTreeParser entry = entriesOf(folder.tree()); !entry.eof(); entry.next()) {
                String name = entry.getEntryPathString();
                if (isPlainName(name)) {
                    compareEntry(
                            entry, path.resolve(name), folder.prefix() + name, ignores, onlyOnDisk.remove(name), inner);
                }
            }
        } catch (IOException e) {
            throw GitRepository.unreadable(e);
        }
        for (String name : onlyOnDisk) {
            hideNew(path.resolve(name), folder.prefix() + name, ignores, inner);
        }
        return inner;
    }

    /** Synchronized, since the reader is for one thread at a time. */
    private synchronized CanonicalTreeParser entriesOf(@Nullable ObjectId tree) throws IOException {
        return tree == null ? new CanonicalTreeParser() : new CanonicalTreeParser(null, reader, tree);
    }

    private void hideNew(Path path, String name, GitIgnores ignores, List<Folder> inner) {
        boolean isFolder = Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS);
        boolean tracked = index.tracks(name, isFolder);
        if (!tracked && (ignores.ignores(path, isFolder) || isRepository(path))) {
            return;
        } else if (isFolder && !isRepository(path)) {
            inner.add(new Folder(null, path, name + "/", ignores, true));
        } else {
            layers.put(path, new Layer.Nothing());
            if (!tracked) {
                untracked.add(path);
            }
        }
    }

    private void compareEntry(
            CanonicalTreeParser entry,
            Path path,
            String tracked,
            GitIgnores ignores,
            boolean onDisk,
            List<Folder> inner)
            throws IOException {
        ObjectId id = entry.getEntryObjectId();
        int mode = entry.getEntryRawMode();
        if (FileMode.TREE.equals(mode)) {
            inner.add(new Folder(
                    id, path, tracked + "/", ignores, onDisk && Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)));
        } else if (FileMode.GITLINK.equals(mode) || index.vouchesFor(tracked, id, path)) {
            return;
        } else if (FileMode.SYMLINK.equals(mode)) {
            Path target = Path.of(new String(contentOf(id), StandardCharsets.UTF_8));
            if (!Files.isSymbolicLink(path) || !Files.readSymbolicLink(path).equals(target)) {
                layers.put(path, new Layer.Link(path.resolveSibling(target).normalize()));
            }
        } else if (!onDisk || !hasContent(path, id)) {
            layers.put(path, new Layer.Content(id, () -> contentOf(id)));
        }
    }

    /** Git itself refuses to check out the others. */
    private static boolean isPlainName(String name) {
        return !name.equals(".") && !name.equals("..") && !name.contains("/");
    }

    /** Another project's checkout, which no commit of this one says anything about. */
    private boolean isRepository(Path folder) {
        return WorkTree.isTop(folder, workTree::kind);
    }

    private static boolean hasContent(Path file, ObjectId blob) {
        if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file);
                ObjectInserter hasher = new ObjectInserter.Formatter()) {
            return hasher.idFor(Constants.OBJ_BLOB, Files.size(file), in).equals(blob);
        } catch (IOException unreadable) {
            return false;
        }
    }

    /** A blob that cannot be had ends the run: taken for an unreadable file, it would make old findings look new. */
    private byte[] contentOf(ObjectId blob) {
        try (InputStream in = repository.open(blob).openStream()) {
            return in.readNBytes(Limits.FINI_BYTES + 1);
        } catch (IOException e) {
            throw GitRepository.unreadable(e);
        }
    }
}
