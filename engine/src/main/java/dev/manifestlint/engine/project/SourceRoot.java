package dev.manifestlint.engine.project;

import dev.manifestlint.engine.vfs.FileTree;
import java.nio.file.Path;
import java.util.Objects;

/** The folder that reported paths start from. */
public final class SourceRoot {
    private SourceRoot() {}

    /** The top of the git work tree around a directory, else the directory itself. */
    public static Path around(Path directory, FileTree tree) {
        for (Path folder = directory; folder != null; folder = folder.getParent()) {
            if (tree.kind(folder.resolve(".git")) != FileTree.Kind.ABSENT) {
                return tree.realPath(folder);
            }
        }
        return tree.realPath(directory);
    }

    /** A path as reports show it. */
    public static String relative(Path root, Path path) {
        Path shown = Objects.equals(root.getRoot(), path.getRoot()) ? root.relativize(path) : path;
        return shown.toString().isEmpty()
                ? "."
                : shown.toString().replace(path.getFileSystem().getSeparator(), "/");
    }
}
