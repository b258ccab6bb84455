package dev.manifestlint.engine.vfs.git;

import dev.manifestlint.engine.base.UsageException;
import dev.manifestlint.engine.vfs.WorkTree;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * What is asked of a git repository. No answer writes anything, fetches anything, or runs a program that the
 * configuration names. What cannot be read throws a {@link UsageException}. Paths are {@link GitNames}.
 */
interface Git extends AutoCloseable {
    /** The variables by which git tells a hook where the commit is being made. */
    List<String> HOOK_VARIABLES = List.of("GIT_INDEX_FILE", "GIT_OBJECT_DIRECTORY", "GIT_ALTERNATE_OBJECT_DIRECTORIES");

    enum EntryType {
        FILE,
        LINK,
        SUBMODULE,
        ABSENT;

        static EntryType of(int mode) {
            return switch (mode & 0xF000) {
                case 0x8000 -> FILE;
                case 0xA000 -> LINK;
                case 0xE000 -> SUBMODULE;
                default -> ABSENT;
            };
        }
    }

    /** What a commit or the index has at a path. */
    record TreeEntry(EntryType type, String id) {
        static final TreeEntry ABSENT = new TreeEntry(EntryType.ABSENT, "");

        static TreeEntry of(int mode, String id) {
            return EntryType.of(mode) == EntryType.ABSENT ? ABSENT : new TreeEntry(EntryType.of(mode), id);
        }
    }

    /** A path at which the index differs from a commit. */
    record StagedChange(TreeEntry committed, TreeEntry staged) {}

    /**
     * What git tracks.
     *
     * @param names every tracked path, sorted
     * @param special the links and submodules among them
     * @param assumed the entries that git does not compare with the disk: skip-worktree and assume-unchanged
     * @param sparse those of the assumed entries that need not be on disk
     */
    record Index(
            List<String> names, Map<String, EntryType> special, Map<String, TreeEntry> assumed, Set<String> sparse) {
        Index() {
            this(new ArrayList<>(), new HashMap<>(), new HashMap<>(), new HashSet<>());
        }

        /** A path with a conflict is added once for each side. */
        void add(String name, EntryType type) {
            if (names.isEmpty() || !names.get(names.size() - 1).equals(name)) {
                names.add(name);
            }
            if (type != EntryType.FILE) {
                special.put(name, type);
            }
        }
    }

    /**
     * How the work tree differs from the index. Submodules are not looked into.
     *
     * @param unstaged the index's entry for each path that differs on disk
     * @param untracked the files, and the other repositories with a slash after each
     * @param ignored the files, and the folders with a slash after each
     * @param complete false if some folder could not be listed
     */
    record Status(
            Map<String, TreeEntry> unstaged,
            Set<String> conflicts,
            Set<String> untracked,
            Set<String> ignored,
            boolean complete) {
        Status(boolean complete) {
            this(new HashMap<>(), new TreeSet<>(), new TreeSet<>(), new TreeSet<>(), complete);
        }
    }

    /**
     * The git program if it is on the {@code PATH}, else JGit.
     *
     * @param isCurrent whether the command was run in this work tree, so that {@link #HOOK_VARIABLES} are meant for it
     * @param variables any that replace those of this process
     */
    static Git open(Path top, boolean isCurrent, Map<String, String> variables) {
        Map<String, String> environment = new HashMap<>(System.getenv());
        environment.putAll(variables);
        if (!isCurrent) {
            HOOK_VARIABLES.forEach(environment::remove);
        }
        Path program = GitProcess.findProgram(environment);
        return program != null
                ? new GitProgram(new GitProcess(program, top, environment))
                : JGit.open(top, environment);
    }

    /** Null if the {@code .git} at the top is no repository. */
    @Nullable
    WorkTree workTree();

    /** The id of the commit that a revision names; null if it names none. */
    @Nullable
    String commit(String revision);

    @Nullable
    String mergeBase(String one, String other);

    /** The commits that are being merged into {@code HEAD}. */
    List<String> mergeHeads();

    boolean isShallow();

    Index index();

    Status status();

    /** Null stands for a commit without files. A path with a conflict, or only intended to be added, is not staged. */
    Map<String, StagedChange> stagedSince(@Nullable String commit);

    /** Safe for use by several threads. A longer blob is cut short. */
    byte[] blob(String id, int mostBytes);

    @Override
    void close();

    static UsageException missingObject(String id) {
        return new UsageException("cannot read git's objects: " + id
                + " is missing; a partial clone must fetch it first, as `git diff` with that revision does");
    }
}
