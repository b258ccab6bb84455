package dev.manifestlint.engine.project;

import dev.manifestlint.engine.vfs.FileTree;
import dev.manifestlint.engine.vfs.WorkTree;
import java.nio.file.Path;
import java.util.Objects;

/** The folder that reported paths start from. */
public final class SourceRoot {
    private SourceRoot() {}

    /** The top of the git work tree around a directory, else the directory itself. */
    public static Path around(Path directory, FileTree tree) {
        return tree.realPath(Objects.requireNonNullElse(WorkTree.topAround(directory, tree::kind), directory));
    }

    /** A path as reports show it. */
    public static String relative(Path root, Path path) {
        String whole = path.toString();
        String folder = root + "/";
        if (whole.startsWith(folder) && !whole.contains("/.")) {
            return whole.substring(folder.length());
        }
        Path shown = Objects.equals(root.getRoot(), path.getRoot()) ? root.relativize(path) : path;
        return shown.toString().isEmpty()
                ? "."
                : shown.toString().replace(path.getFileSystem().getSeparator(), "/");
    }
}
