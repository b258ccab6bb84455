package dev.manifestlint.engine.vfs.git;

import dev.manifestlint.engine.vfs.FileTree;
import java.nio.file.Path;
import java.util.Set;

/**
 * The files of a commit. What git does not look after stays as it is on disk: ignored files, submodules, and all that
 * is outside the repository.
 *
 * @param id empty before the first commit
 * @param tree readable until its repository is closed
 * @param differences the files that are otherwise in the work tree, be they edited, new or gone
 * @param untracked those of the new ones that git has not been told of
 */
public record Revision(String id, FileTree tree, Set<Path> differences, Set<Path> untracked) {}
