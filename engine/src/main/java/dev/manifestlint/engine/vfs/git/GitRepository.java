package dev.manifestlint.engine.vfs.git;

import dev.manifestlint.engine.base.UsageException;
import dev.manifestlint.engine.vfs.FileTree;
import dev.manifestlint.engine.vfs.WorkTree;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.eclipse.jgit.errors.AmbiguousObjectException;
import org.eclipse.jgit.errors.IncorrectObjectTypeException;
import org.eclipse.jgit.errors.MissingObjectException;
import org.eclipse.jgit.errors.RevisionSyntaxException;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectReader;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.revwalk.RevWalk;
import org.eclipse.jgit.revwalk.filter.RevFilter;
import org.eclipse.jgit.storage.file.FileRepositoryBuilder;
import org.jspecify.annotations.Nullable;

/** A git work tree and its history, read from git's objects. Nothing is checked out or written. */
public final class GitRepository implements AutoCloseable {
    private final Path top;
    private final FileTree workTree;
    private final Repository repository;

    private GitRepository(Path top, FileTree workTree, Repository repository) {
        this.top = top;
        this.workTree = workTree;
        this.repository = repository;
    }

    /** The repository that a folder is in, given by its real path. */
    public static GitRepository around(Path folder, FileTree workTree) {
        Path top = WorkTree.topAround(folder, workTree::kind);
        if (top == null) {
            throw new UsageException(folder + " is not in a git repository, so there is no revision to compare with");
        }
        QuietJGit.install();
        try {
            return new GitRepository(
                    top,
                    workTree,
                    new FileRepositoryBuilder()
                            .setWorkTree(top.toFile())
                            .setMustExist(true)
                            .build());
        } catch (IOException | IllegalArgumentException e) {
            throw new UsageException("cannot read the git repository in " + top + ": " + e.getMessage());
        }
    }

    /**
     * What the work tree has been changed from since a revision: its merge base with {@code HEAD}. During a merge, the
     * other side's follows. Before the first commit it is an empty tree.
     */
    public List<Revision> basesSince(String revision) {
        try (RevWalk walk = new RevWalk(repository)) {
            ObjectId head = repository.resolve(Constants.HEAD);
            if (head == null) {
                requireReadableHistory();
                return List.of(revisionAt(null));
            }
            ObjectId since = resolve(revision, walk);
            ObjectId base = mergeBase(since, head, walk);
            if (base == null) {
                throw new UsageException("`" + revision + "` and HEAD have no commit in common"
                        + adviceIfShallow("; name a revision that this branch was started from"));
            }
            Set<ObjectId> bases = new LinkedHashSet<>(List.of(base));
            for (ObjectId merging : Objects.requireNonNullElse(repository.readMergeHeads(), List.<ObjectId>of())) {
                ObjectId theirs = since.equals(head) ? merging : mergeBase(since, merging, walk);
                if (theirs != null) {
                    bases.add(theirs);
                }
            }
            List<Revision> revisions = new ArrayList<>();
            for (ObjectId each : bases) {
                revisions.add(revisionAt(walk.parseCommit(each)));
            }
            return revisions;
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    /** In a format that JGit does not know, {@code HEAD} would look as it does before the first commit. */
    private void requireReadableHistory() {
        String format = repository.getConfig().getString("extensions", null, "objectformat");
        if (format != null && !format.equalsIgnoreCase("sha1")) {
            throw new UsageException(
                    "cannot read a git repository whose objects are " + format + "; use a baseline instead");
        }
    }

    private ObjectId resolve(String revision, RevWalk walk) throws IOException {
        try {
            ObjectId id = repository.resolve(revision);
            if (id != null) {
                return walk.parseCommit(id).copy();
            }
        } catch (AmbiguousObjectException e) {
            throw new UsageException("`" + revision + "` could be several revisions; give more of its digits");
        } catch (RevisionSyntaxException | MissingObjectException | IncorrectObjectTypeException unknown) {
            // Told below, like a name that nothing has.
        }
        throw new UsageException("this repository has no revision `" + revision + "`"
                + adviceIfShallow(
                        "; name a branch, tag or commit that it has, such as HEAD or origin/main, or run `git fetch`"));
    }

    private String adviceIfShallow(String otherwise) throws IOException {
        return repository.getObjectDatabase().getShallowCommits().isEmpty()
                ? otherwise
                : "; it is a shallow clone, so run `git fetch --unshallow`, or give actions/checkout `fetch-depth: 0`";
    }

    private static @Nullable ObjectId mergeBase(ObjectId one, ObjectId other, RevWalk walk) throws IOException {
        if (one.equals(other)) {
            return one;
        }
        walk.reset();
        walk.setRevFilter(RevFilter.MERGE_BASE);
        walk.markStart(List.of(walk.parseCommit(one), walk.parseCommit(other)));
        RevCommit base = walk.next();
        return base == null ? null : base.copy();
    }

    private Revision revisionAt(@Nullable RevCommit commit) {
        try (ObjectReader reader = repository.newObjectReader()) {
            return new WorkTreeDiff(repository, reader, top, workTree).from(commit);
        }
    }

    static UsageException unreadable(IOException failure) {
        return new UsageException("cannot read git's objects: " + failure.getMessage()
                + (failure instanceof MissingObjectException
                        ? "; a partial clone must fetch them first, as `git diff` with that revision does"
                        : ""));
    }

    @Override
    public void close() {
        repository.close();
    }
}
