package dev.manifestlint.engine.vfs.git;

import dev.manifestlint.engine.base.Limits;
import dev.manifestlint.engine.vfs.FileTree;
import dev.manifestlint.engine.vfs.Layer;
import dev.manifestlint.engine.vfs.OverlayTree;
import dev.manifestlint.engine.vfs.WorkTree;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiPredicate;

/**
 * Makes the index and some commits into file trees. Each is the disk with layers where it differs, so an unchanged
 * file is read once for all of them. They have layers at the same paths, so that they share a layout if they can.
 */
final class GitTrees {
    private final Git git;
    private final Path top;
    private final FileTree disk;
    private final Git.Index index;
    private final Git.Status status;

    /** The paths at which the disk may not have what the index does. */
    private final Set<String> unstaged = new HashSet<>();

    /** The index's entry at each of those, and wherever one of the commits differs from it. */
    private final Map<String, Git.TreeEntry> staged = new HashMap<>();

    /** What a sparse checkout leaves out. */
    private final Map<String, Git.EntryType> notCheckedOut = new HashMap<>();

    GitTrees(
            Git git,
            Path top,
            FileTree disk,
            Git.Index index,
            Git.Status status,
            List<Map<String, Git.StagedChange>> commits) {
        this.git = git;
        this.top = top;
        this.disk = disk;
        this.index = index;
        this.status = status;
        status.untracked().stream()
                .filter(name -> !name.endsWith("/"))
                .forEach(name -> staged.put(name, Git.TreeEntry.ABSENT));
        status.conflicts().forEach(name -> staged.put(name, Git.TreeEntry.ABSENT));
        staged.putAll(status.unstaged());
        index.assumed().forEach((name, entry) -> {
            if (index.sparse().contains(name) && typeOnDisk(name) == Git.EntryType.ABSENT) {
                notCheckedOut.put(name, Git.EntryType.ABSENT);
            } else {
                staged.put(name, entry);
            }
        });
        unstaged.addAll(staged.keySet());
        for (Map<String, Git.StagedChange> changes : commits) {
            changes.forEach((name, change) -> {
                staged.put(name, change.staged());
                // A file that the index lacks may still be on disk, ignored.
                if (change.staged().type() == Git.EntryType.ABSENT || notCheckedOut.containsKey(name)) {
                    unstaged.add(name);
                }
            });
        }
        staged.keySet().removeIf(name -> !GitNames.isPlain(name));
    }

    /** The entries that tell a commit, given by its changes, from the disk. No changes give those of the index. */
    Map<String, Git.TreeEntry> entriesOf(Map<String, Git.StagedChange> changes) {
        Map<String, Git.TreeEntry> entries = new HashMap<>(staged);
        changes.forEach((name, change) -> entries.replace(name, change.committed()));
        return entries;
    }

    FileTree treeOf(Map<String, Git.TreeEntry> entries) {
        Map<Path, Layer> layers = new HashMap<>();
        Map<String, Git.EntryType> types = new HashMap<>(notCheckedOut);
        entries.forEach((name, entry) -> {
            Path path = GitNames.toPath(top, name);
            types.put(name, entry.type());
            if (entry.type() == Git.EntryType.FILE) {
                // The copy on disk has the line endings that a fix must keep.
                boolean onDisk = !unstaged.contains(name) && entry.equals(staged.get(name));
                layers.put(path, new Layer.Content(entry.id(), () -> onDisk ? contentOnDisk(path) : contentOf(entry)));
            } else if (entry.type() == Git.EntryType.LINK) {
                layers.put(
                        path,
                        new Layer.Link(path.resolveSibling(targetOf(entry)).normalize()));
            } else if (entry.type() == Git.EntryType.ABSENT && !WorkTree.isTop(path, disk::kind)) {
                layers.put(path, new Layer.Nothing());
            }
        });
        return new OverlayTree(disk, layers, new GitFileList(top, index, types, status));
    }

    /** The disk, with or without the files that git does not track. */
    FileTree workTree(boolean withUntracked) {
        Map<Path, Layer> layers = new HashMap<>();
        Map<String, Git.EntryType> types = new HashMap<>(notCheckedOut);
        for (String name : unstaged) {
            boolean untracked = status.untracked().contains(name);
            if (untracked && !withUntracked) {
                layers.put(GitNames.toPath(top, name), new Layer.Nothing());
            } else if (untracked || Collections.binarySearch(index.names(), name) >= 0) {
                types.put(name, typeOnDisk(name));
            }
        }
        // A walk finds the folder that git could not list, and reports it.
        return new OverlayTree(disk, layers, status.complete() ? new GitFileList(top, index, types, status) : null);
    }

    List<Path> notCheckedOut() {
        return notCheckedOut.keySet().stream()
                .map(name -> GitNames.toPath(top, name))
                .toList();
    }

    Set<Path> differences(Map<String, Git.TreeEntry> one, Map<String, Git.TreeEntry> other) {
        return pathsWhere(one, (name, entry) -> !entry.equals(other.get(name)));
    }

    Set<Path> differencesFromWorkTree(Map<String, Git.TreeEntry> entries, boolean withUntracked) {
        return pathsWhere(entries, (name, entry) -> {
            if (!unstaged.contains(name) || index.special().get(name) == Git.EntryType.SUBMODULE) {
                return !entry.equals(staged.get(name));
            }
            Git.EntryType type =
                    !withUntracked && status.untracked().contains(name) ? Git.EntryType.ABSENT : typeOnDisk(name);
            return type != entry.type()
                    || (type != Git.EntryType.ABSENT
                            && (entry.equals(status.unstaged().get(name)) || !isOnDisk(name, entry)));
        });
    }

    private Set<Path> pathsWhere(Map<String, Git.TreeEntry> entries, BiPredicate<String, Git.TreeEntry> differs) {
        Set<Path> paths = new TreeSet<>();
        entries.forEach((name, entry) -> {
            if (differs.test(name, entry)) {
                paths.add(GitNames.toPath(top, name));
            }
        });
        return paths;
    }

    private Git.EntryType typeOnDisk(String name) {
        return GitFileList.typeOnDisk(GitNames.toPath(top, name));
    }

    private boolean isOnDisk(String name, Git.TreeEntry entry) {
        Path path = GitNames.toPath(top, name);
        try {
            return entry.type() == Git.EntryType.LINK
                    ? Files.readSymbolicLink(path).equals(targetOf(entry))
                    : Files.isRegularFile(path) && Arrays.equals(contentOnDisk(path), contentOf(entry));
        } catch (IOException unreadable) {
            return false;
        }
    }

    private byte[] contentOnDisk(Path file) throws IOException {
        try (InputStream in = disk.open(file)) {
            return in.readNBytes(Limits.FINI_BYTES + 1);
        }
    }

    /** A blob that cannot be had ends the run. Taken for an unreadable file, it would make old findings look new. */
    private byte[] contentOf(Git.TreeEntry entry) {
        return git.blob(entry.id(), Limits.FINI_BYTES + 1);
    }

    private Path targetOf(Git.TreeEntry link) {
        return Path.of(new String(contentOf(link), StandardCharsets.UTF_8));
    }
}
