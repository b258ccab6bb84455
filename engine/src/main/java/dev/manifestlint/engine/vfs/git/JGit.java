package dev.manifestlint.engine.vfs.git;

import dev.manifestlint.engine.base.UsageException;
import dev.manifestlint.engine.vfs.WorkTree;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jgit.api.errors.JGitInternalException;
import org.eclipse.jgit.dircache.DirCache;
import org.eclipse.jgit.dircache.DirCacheEntry;
import org.eclipse.jgit.dircache.DirCacheIterator;
import org.eclipse.jgit.errors.AmbiguousObjectException;
import org.eclipse.jgit.errors.IncorrectObjectTypeException;
import org.eclipse.jgit.errors.MissingObjectException;
import org.eclipse.jgit.errors.RepositoryNotFoundException;
import org.eclipse.jgit.errors.RevisionSyntaxException;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.FileMode;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.revwalk.RevWalk;
import org.eclipse.jgit.revwalk.filter.RevFilter;
import org.eclipse.jgit.storage.file.FileRepositoryBuilder;
import org.eclipse.jgit.treewalk.EmptyTreeIterator;
import org.eclipse.jgit.treewalk.FileTreeIterator;
import org.eclipse.jgit.treewalk.TreeWalk;
import org.jspecify.annotations.Nullable;

/** Asks JGit, where git is not installed. It cannot read SHA-256 objects, or a split or sparse index. */
final class JGit implements Git {
    private interface Reading<T> {
        T from(Repository repository) throws IOException;
    }

    private final Path top;
    private final Map<String, String> environment;

    /** Null if there is none. */
    private final @Nullable Repository opened;

    private JGit(Path top, Map<String, String> environment, @Nullable Repository opened) {
        this.top = top;
        this.environment = environment;
        this.opened = opened;
    }

    static Git open(Path top, Map<String, String> environment) {
        QuietJGit.install();
        FileRepositoryBuilder builder =
                new FileRepositoryBuilder().setWorkTree(top.toFile()).setMustExist(true);
        String index = environment.get("GIT_INDEX_FILE");
        if (index != null) {
            builder.setIndexFile(top.resolve(index).toFile());
        }
        try {
            return new JGit(top, environment, builder.build());
        } catch (RepositoryNotFoundException e) {
            return new JGit(top, environment, null);
        } catch (IOException | IllegalArgumentException e) {
            throw unreadable(top, String.valueOf(e.getMessage()));
        }
    }

    private static UsageException unreadable(Path top, String cause) {
        return new UsageException(
                "cannot read the git repository in " + top + " without git, which is not installed: " + cause);
    }

    private <T> T read(Reading<T> reading) {
        if (opened == null) {
            throw new UsageException("cannot read the git repository in " + top + ": not a git repository");
        }
        // JGit would take such a repository for one without commits.
        String format = opened.getConfig().getString("extensions", null, "objectformat");
        if (format != null && !format.equalsIgnoreCase("sha1")) {
            throw unreadable(top, "its objects are " + format);
        }
        try {
            return reading.from(opened);
        } catch (MissingObjectException e) {
            throw Git.missingObject(e.getObjectId().name());
        } catch (IOException | JGitInternalException e) {
            throw unreadable(top, String.valueOf(e.getMessage()));
        }
    }

    @Override
    public @Nullable WorkTree workTree() {
        return opened == null
                ? null
                : WorkTree.of(
                        top,
                        opened.getIndexFile().toPath(),
                        opened.getCommonDirectory()
                                .toPath()
                                .resolve(Constants.INFO_EXCLUDE)
                                .normalize(),
                        opened.getConfig().getPath("core", null, "excludesfile", opened.getFS(), top.toFile(), null),
                        environment);
    }

    @Override
    public @Nullable String commit(String revision) {
        return this.<Optional<String>>read(repository -> {
                    try {
                        ObjectId id = repository.resolve(revision);
                        if (id != null) {
                            return Optional.of(repository.parseCommit(id).name());
                        }
                    } catch (AmbiguousObjectException e) {
                        throw new UsageException(
                                "`" + revision + "` could be several revisions; give more of its digits");
                    } catch (RevisionSyntaxException | MissingObjectException | IncorrectObjectTypeException unknown) {
                        // The same as a name that nothing has.
                    }
                    if (revision.contains("@") || revision.contains(":/") || revision.contains("{/")) {
                        throw unreadable(top, "the form of `" + revision + "` is not understood");
                    }
                    return Optional.empty();
                })
                .orElse(null);
    }

    @Override
    public @Nullable String mergeBase(String one, String other) {
        return this.<Optional<String>>read(repository -> {
                    try (RevWalk walk = new RevWalk(repository)) {
                        walk.setRevFilter(RevFilter.MERGE_BASE);
                        walk.markStart(walk.parseCommit(ObjectId.fromString(one)));
                        walk.markStart(walk.parseCommit(ObjectId.fromString(other)));
                        return Optional.ofNullable(walk.next()).map(RevCommit::name);
                    }
                })
                .orElse(null);
    }

    @Override
    public List<String> mergeHeads() {
        return read(repository -> Objects.requireNonNullElse(repository.readMergeHeads(), List.<ObjectId>of()).stream()
                .map(ObjectId::name)
                .toList());
    }

    @Override
    public boolean isShallow() {
        return read(repository ->
                !repository.getObjectDatabase().getShallowCommits().isEmpty());
    }

    private DirCache entries() {
        return read(repository -> {
            try {
                return repository.readDirCache();
            } catch (IOException | RuntimeException e) {
                throw new IOException("its index is split, sparse or damaged (" + e.getMessage() + ")", e);
            }
        });
    }

    @Override
    public Index index() {
        DirCache entries = entries();
        Index index = new Index();
        for (int i = 0; i < entries.getEntryCount(); i++) {
            DirCacheEntry entry = entries.getEntry(i);
            String name = GitNames.of(entry.getRawPath());
            index.add(name, EntryType.of(entry.getRawMode()));
            if (entry.isSkipWorkTree() || entry.isAssumeValid()) {
                index.assumed().put(name, stagedIn(entry));
            }
            if (entry.isSkipWorkTree()) {
                index.sparse().add(name);
            }
        }
        return index;
    }

    private static TreeEntry stagedIn(@Nullable DirCacheEntry entry) {
        return entry == null || !entry.isMerged() || entry.isIntentToAdd()
                ? TreeEntry.ABSENT
                : TreeEntry.of(entry.getRawMode(), entry.getObjectId().name());
    }

    @Override
    public Status status() {
        DirCache entries = entries();
        return read(repository -> {
            try (TreeWalk walk = new WalkWithoutFilters(repository)) {
                FileTreeIterator disk = new FileTreeIterator(repository);
                disk.setWalkIgnoredDirectories(true);
                disk.setDirCacheIterator(walk, walk.addTree(new DirCacheIterator(entries)));
                walk.addTree(disk);
                // JGit takes a folder that it cannot list for an empty one, and does not say so.
                Status status = new Status(true);
                boolean complete = true;
                while (walk.next()) {
                    if (compare(walk, status)) {
                        File folder = new File(top.toFile(), walk.getPathString());
                        complete &= !folder.exists() || folder.canRead();
                        walk.enterSubtree();
                    }
                }
                return new Status(
                        status.unstaged(), status.conflicts(), status.untracked(), status.ignored(), complete);
            }
        });
    }

    /** Notes what the walk has come to, and returns whether it is a folder to enter. */
    private static boolean compare(TreeWalk walk, Status status) throws IOException {
        String name = GitNames.of(walk.getRawPath());
        DirCacheIterator tracked = walk.getTree(0, DirCacheIterator.class);
        FileTreeIterator disk = walk.getTree(1, FileTreeIterator.class);
        if (tracked == null) {
            boolean isRepository = FileMode.GITLINK.equals(disk.getEntryRawMode());
            if (disk.isEntryIgnored()) {
                status.ignored().add(walk.isSubtree() || isRepository ? name + "/" : name);
                return false;
            } else if (!walk.isSubtree()) {
                status.untracked().add(isRepository ? name + "/" : name);
            }
            return walk.isSubtree();
        }
        DirCacheEntry entry = tracked.getDirCacheEntry();
        if (entry == null) {
            return true;
        } else if (!entry.isMerged()) {
            status.conflicts().add(name);
        } else if (!entry.isSkipWorkTree()
                && !entry.isAssumeValid()
                && EntryType.of(entry.getRawMode()) != EntryType.SUBMODULE
                && (disk == null || entry.isIntentToAdd() || isEdited(disk, entry, walk))) {
            status.unstaged().put(name, stagedIn(entry));
        }
        return false;
    }

    /** JGit does not look at a file's change time, by which git tells an edit that keeps the size and the date. */
    private static boolean isEdited(FileTreeIterator disk, DirCacheEntry entry, TreeWalk walk) throws IOException {
        // An entry without a date has its content compared. The index is never written.
        entry.setLastModified(Instant.EPOCH);
        return disk.isModified(entry, true, walk.getObjectReader());
    }

    private static final class WalkWithoutFilters extends TreeWalk {
        WalkWithoutFilters(Repository repository) {
            super(repository);
            setOperationType(OperationType.CHECKIN_OP);
        }

        @Override
        public @Nullable String getFilterCommand(String filterCommandType) {
            return null;
        }
    }

    @Override
    public Map<String, StagedChange> stagedSince(@Nullable String commit) {
        DirCache entries = entries();
        return read(repository -> {
            Map<String, StagedChange> changes = new HashMap<>();
            try (TreeWalk walk = new TreeWalk(repository)) {
                walk.setRecursive(true);
                if (commit == null) {
                    walk.addTree(new EmptyTreeIterator());
                } else {
                    walk.addTree(
                            repository.parseCommit(ObjectId.fromString(commit)).getTree());
                }
                walk.addTree(new DirCacheIterator(entries));
                while (walk.next()) {
                    DirCacheIterator tracked = walk.getTree(1, DirCacheIterator.class);
                    TreeEntry committed =
                            TreeEntry.of(walk.getRawMode(0), walk.getObjectId(0).name());
                    TreeEntry staged = stagedIn(tracked == null ? null : tracked.getDirCacheEntry());
                    if (!committed.equals(staged)) {
                        changes.put(GitNames.of(walk.getRawPath()), new StagedChange(committed, staged));
                    }
                }
            }
            return changes;
        });
    }

    @Override
    public byte[] blob(String id, int mostBytes) {
        return read(repository -> {
            try (InputStream in = repository.open(ObjectId.fromString(id)).openStream()) {
                return in.readNBytes(mostBytes);
            }
        });
    }

    @Override
    public void close() {
        if (opened != null) {
            opened.close();
        }
    }
}
