package dev.manifestlint.engine.vfs;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The files of a work tree as git lists them, which spares a walk of its folders. */
public interface FileList {
    /**
     * The files under one folder.
     *
     * @param files those that git tracks or would add
     * @param ignored those that it ignores one by one
     * @param repositories the submodules and nested repositories, of which git says no more
     */
    record Part(List<FileTree.Item> files, List<FileTree.Item> ignored, List<Path> repositories) {}

    /**
     * What lies under a folder, however deep; null if git lists nothing there.
     *
     * @param wanted tests the last part of a file's path. Characters outside ASCII may be garbled in it
     */
    @Nullable
    Part under(Path folder, Predicate<String> wanted);
}
