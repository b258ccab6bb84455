package dev.manifestlint.engine.vfs.git;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Instant;
import org.eclipse.jgit.dircache.DirCache;
import org.eclipse.jgit.dircache.DirCacheEntry;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.Repository;

/** Git's index, as a way to know that a file is unchanged without reading it. */
final class StatCache {
    private final DirCache index;

    /** A file written as late as the index may have changed again within one tick of the clock. */
    private final Instant written;

    private StatCache(DirCache index, Instant written) {
        this.index = index;
        this.written = written;
    }

    /** Empty if there is none, or it is split or sparse, which JGit cannot read. Files are then compared in full. */
    static StatCache of(Repository repository) {
        try {
            Instant written = Files.getLastModifiedTime(
                            repository.getIndexFile().toPath())
                    .toInstant();
            return new StatCache(repository.readDirCache(), written);
        } catch (IOException unreadable) {
            return new StatCache(DirCache.newInCore(), Instant.MIN);
        }
    }

    /** Whether git tracks a file, or anything in a folder. */
    boolean tracks(String path, boolean isFolder) {
        return isFolder ? index.getEntriesWithin(path).length > 0 : index.findEntry(path) >= 0;
    }

    /** Whether a file on disk is known to be this blob, or to be left out of a sparse checkout. */
    boolean vouchesFor(String path, ObjectId blob, Path file) {
        DirCacheEntry entry = index.getEntry(path);
        if (entry == null || !entry.isMerged() || !entry.getObjectId().equals(blob)) {
            return false;
        }
        try {
            BasicFileAttributes attributes =
                    Files.readAttributes(file, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
            Instant modified = attributes.lastModifiedTime().toInstant();
            return attributes.size() == entry.getLength()
                    && modified.equals(entry.getLastModifiedInstant())
                    && modified.isBefore(written);
        } catch (IOException absent) {
            return entry.isSkipWorkTree();
        }
    }
}
