package dev.manifestlint.engine.vfs.git;

import dev.manifestlint.engine.vfs.FileTree;
import java.nio.file.Path;
import java.util.Set;

/**
 * The files of a commit that something is compared with.
 *
 * @param id empty before the first commit
 * @param differences the files and submodules that have been edited, added or removed since
 */
public record Revision(String id, FileTree tree, Set<Path> differences) {}
