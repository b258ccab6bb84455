package dev.manifestlint.engine.vfs.git;

/** Which state of a repository is judged. */
public sealed interface Subject {
    /** The files on disk. */
    record OnDisk(boolean withUntracked) implements Subject {}

    /** Git's index, which is what the next commit will have. */
    record Staged() implements Subject {}

    /** The commit that a revision names. */
    record Committed(String revision) implements Subject {}
}
