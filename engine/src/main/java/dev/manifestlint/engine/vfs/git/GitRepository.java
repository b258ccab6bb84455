package dev.manifestlint.engine.vfs.git;

import dev.manifestlint.engine.base.Background;
import dev.manifestlint.engine.base.UsageException;
import dev.manifestlint.engine.vfs.FileTree;
import dev.manifestlint.engine.vfs.OverlayTree;
import dev.manifestlint.engine.vfs.WorkTree;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A git work tree, its index and its history, as file trees. Nothing is checked out or written. In every tree, what git
 * does not look after stays as it is on disk: ignored files, unchanged submodules, and all that is outside the repository.
 */
public final class GitRepository implements AutoCloseable {
    /**
     * The trees are readable until the repository is closed.
     *
     * @param bases the merge base, and during a merge the other side's after it
     * @param notCheckedOut the files that a sparse checkout leaves out
     */
    public record View(FileTree tree, List<Revision> bases, List<Path> notCheckedOut) {}

    private final Path top;
    private final FileTree disk;
    private final Map<String, String> variables;
    private final Git git;
    private final List<GitRepository> submodules = new ArrayList<>();

    private GitRepository(Path top, FileTree disk, boolean isCurrent, Map<String, String> variables) {
        this.top = top;
        this.disk = disk;
        this.variables = variables;
        this.git = Git.open(top, isCurrent, variables);
    }

    /**
     * The repository that a folder is in. Both folders are given by their real paths.
     *
     * @param variables any that replace those of this process's environment
     */
    public static GitRepository around(
            Path folder, FileTree disk, Path workingDirectory, Map<String, String> variables) {
        Path top = WorkTree.topAround(folder, disk::kind);
        if (top == null) {
            throw new UsageException(folder + " is not in a git repository, so there is no revision to read");
        }
        boolean isCurrent = top.equals(WorkTree.topAround(workingDirectory, disk::kind));
        return new GitRepository(top, disk, isCurrent, variables);
    }

    /** Null if the {@code .git} at the top is no repository. */
    public @Nullable WorkTree workTree() {
        return git.workTree();
    }

    /** Tests whether git tracks a file or submodule at a path, or anything under it. It outlasts the repository. */
    public Predicate<Path> tracked() {
        List<String> names = git.index().names();
        return path -> {
            String name = GitNames.of(top, path);
            return Collections.binarySearch(names, name) >= 0
                    || !GitNames.startingWith(name + "/", names).isEmpty();
        };
    }

    /** The files of a subject, and those of its merge base with the revision {@code since}, if there is one. */
    public View view(Subject subject, @Nullable String since) {
        Background<Git.Status> status = Background.start(git::status);
        Background<Git.Index> index = Background.start(git::index);
        String commit = subject instanceof Subject.Committed at ? resolve(at.revision()) : null;
        Map<String, Git.StagedChange> own = commit == null ? Map.of() : git.stagedSince(commit);
        Map<String, Map<String, Git.StagedChange>> bases = new LinkedHashMap<>();
        for (String base : since == null ? List.<String>of() : basesOf(subject, commit, since)) {
            bases.put(base, git.stagedSince(base.isEmpty() ? null : base));
        }
        if (subject instanceof Subject.Staged && !status.get().conflicts().isEmpty()) {
            throw new UsageException("cannot check what is staged while "
                    + GitNames.toText(status.get().conflicts().iterator().next())
                    + " has a conflict; resolve it and run `git add`");
        }
        List<Map<String, Git.StagedChange>> commits = new ArrayList<>(bases.values());
        commits.add(own);
        GitTrees trees = new GitTrees(git, top, disk, index.get(), status.get(), commits);
        Map<String, Git.TreeEntry> judged = trees.entriesOf(own);
        List<Revision> revisions = new ArrayList<>();
        bases.forEach((id, changes) -> {
            Map<String, Git.TreeEntry> entries = trees.entriesOf(changes);
            revisions.add(new Revision(
                    id,
                    withSubmodules(trees.treeOf(entries), changes),
                    subject instanceof Subject.OnDisk files
                            ? trees.differencesFromWorkTree(entries, files.withUntracked())
                            : trees.differences(entries, judged)));
        });
        return new View(
                subject instanceof Subject.OnDisk files
                        ? trees.workTree(files.withUntracked())
                        : withSubmodules(trees.treeOf(judged), own),
                revisions,
                trees.notCheckedOut());
    }

    /**
     * A commit's tree, with each submodule that has since been set to another commit as it was then. One that was not there
     * yet, or whose commit has not been fetched, is left out, so that nothing in it passes for old.
     */
    private FileTree withSubmodules(FileTree commit, Map<String, Git.StagedChange> changes) {
        FileTree tree = commit;
        for (Map.Entry<String, Git.StagedChange> change : changes.entrySet()) {
            Path folder = change.getValue().staged().type() == Git.EntryType.SUBMODULE
                    ? top.resolve(GitNames.toText(change.getKey()))
                    : null;
            if (folder != null && WorkTree.isTop(folder, disk::kind)) {
                GitRepository submodule = new GitRepository(folder, tree, false, variables);
                submodules.add(submodule);
                Git.TreeEntry then = change.getValue().committed();
                tree = then.type() == Git.EntryType.SUBMODULE && submodule.git.commit(then.id()) != null
                        ? submodule.view(new Subject.Committed(then.id()), null).tree()
                        : OverlayTree.without(tree, List.of(folder));
            }
        }
        return tree;
    }

    /** Before the first commit there is one base, and it is the empty string. */
    private Collection<String> basesOf(Subject subject, @Nullable String commit, String revision) {
        String tip = commit != null ? commit : git.commit("HEAD");
        if (tip == null) {
            return List.of("");
        }
        String since = commit == null && revision.equals("HEAD") ? tip : resolve(revision);
        String base = since.equals(tip) ? tip : git.mergeBase(since, tip);
        if (base == null) {
            throw new UsageException("`" + revision + "` and "
                    + (subject instanceof Subject.Committed at ? "`" + at.revision() + "`" : "HEAD")
                    + " have no commit in common"
                    + adviceIfShallow("; name a revision that this branch was started from"));
        }
        Set<String> bases = new LinkedHashSet<>(List.of(base));
        for (String merging : commit == null ? git.mergeHeads() : List.<String>of()) {
            String theirs = since.equals(tip) ? merging : git.mergeBase(since, merging);
            if (theirs != null) {
                bases.add(theirs);
            }
        }
        return bases;
    }

    private String resolve(String revision) {
        String id = git.commit(revision);
        if (id == null) {
            throw new UsageException(
                    "this repository has no revision `" + revision + "`"
                            + adviceIfShallow(
                                    "; name a branch, tag or commit that it has, such as HEAD or origin/main, or run `git fetch`"));
        }
        return id;
    }

    private String adviceIfShallow(String otherwise) {
        return git.isShallow()
                ? "; it is a shallow clone, so run `git fetch --unshallow`, or give actions/checkout `fetch-depth: 0`"
                : otherwise;
    }

    @Override
    public void close() {
        submodules.forEach(GitRepository::close);
        git.close();
    }
}
