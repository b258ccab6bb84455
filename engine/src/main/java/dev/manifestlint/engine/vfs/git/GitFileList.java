package dev.manifestlint.engine.vfs.git;

import dev.manifestlint.engine.vfs.FileList;
import dev.manifestlint.engine.vfs.FileTree;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The files of one of the trees that {@link GitTrees} makes.
 *
 * @param differing what the tree has at each path where that may not be what the index has
 * @param others what git found on disk and does not track, of which only the ignored files and the repositories are used
 */
record GitFileList(Path top, Git.Index index, Map<String, Git.EntryType> differing, Git.Status others)
        implements FileList {
    @Override
    public @Nullable Part under(Path folder, Predicate<String> wanted) {
        if (!folder.startsWith(top)) {
            return null;
        }
        String prefix = folder.equals(top) ? "" : GitNames.of(top, folder) + "/";
        Part part = new Part(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        List<String> tracked = GitNames.startingWith(prefix, index.names());
        for (String name : tracked) {
            if (wanted.test(lastPartOf(name)) && !differing.containsKey(name)) {
                add(name, index.special().getOrDefault(name, Git.EntryType.FILE), part.files());
            }
        }
        boolean known = !tracked.isEmpty();
        for (Map.Entry<String, Git.EntryType> each : differing.entrySet()) {
            String name = each.getKey();
            known |= name.startsWith(prefix) && each.getValue() != Git.EntryType.ABSENT;
            if (name.startsWith(prefix) && wanted.test(lastPartOf(name))) {
                add(name, each.getValue(), part.files());
            }
        }
        for (String name : others.ignored()) {
            if (name.startsWith(prefix)
                    && !name.endsWith("/")
                    && wanted.test(lastPartOf(name))
                    && !differing.containsKey(name)) {
                add(name, typeOnDisk(GitNames.toPath(top, name)), part.ignored());
            }
        }
        Stream.concat(
                        index.special().keySet().stream()
                                .filter(name -> index.special().get(name) == Git.EntryType.SUBMODULE),
                        others.untracked().stream().filter(name -> name.endsWith("/")))
                .filter(name -> name.startsWith(prefix))
                .sorted()
                .forEach(name -> part.repositories().add(GitNames.toPath(top, name)));
        return known ? part : null;
    }

    private static String lastPartOf(String name) {
        return name.substring(name.lastIndexOf('/') + 1);
    }

    private void add(String name, Git.EntryType type, List<FileTree.Item> items) {
        if (type == Git.EntryType.FILE || type == Git.EntryType.LINK) {
            items.add(new FileTree.Item(
                    GitNames.toPath(top, name), type == Git.EntryType.FILE ? FileTree.Kind.FILE : FileTree.Kind.LINK));
        }
    }

    /** A folder counts as absent, as it does to git. */
    static Git.EntryType typeOnDisk(Path path) {
        if (Files.isSymbolicLink(path)) {
            return Git.EntryType.LINK;
        }
        return Files.exists(path) && !Files.isDirectory(path) ? Git.EntryType.FILE : Git.EntryType.ABSENT;
    }
}
