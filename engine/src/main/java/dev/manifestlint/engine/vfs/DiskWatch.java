package dev.manifestlint.engine.vfs;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.zip.CRC32;

/**
 * Notices changes to whatever has been read through its tree, by looking again. Unlike the system's notifications, that
 * has no limit on folders, works on network file systems, and reaches inputs outside the project.
 */
public final class DiskWatch {
    public static final long LEAST_PAUSE_MILLIS = 200;

    /** Keeps looking to a fortieth of one core, however large the project. */
    private static final int PAUSE_PER_LOOK = 40;

    /** Some file systems keep times to two seconds, so a write that soon after the last may leave the time as it was. */
    private static final long TIME_GRAIN_MILLIS = 2_000;

    /** A name that no folder has. Saying that it changed has the folder listed again, and none of its files read again. */
    private static final String SOME_ITEM = "~some item~";

    private static final long NO_DIGEST = -1;

    /** A file's or folder's attributes, taken just before it was read, and a digest of what was read. */
    private record Seen(List<Object> stamp, boolean settled, long digest) {
        static Seen now(Path path) {
            try {
                BasicFileAttributes now = Files.readAttributes(path, BasicFileAttributes.class);
                boolean settled = Math.abs(System.currentTimeMillis()
                                - now.lastModifiedTime().toMillis())
                        > TIME_GRAIN_MILLIS;
                return new Seen(
                        List.of(now.lastModifiedTime(), now.size(), Objects.requireNonNullElse(now.fileKey(), "")),
                        settled,
                        NO_DIGEST);
            } catch (IOException absent) {
                return new Seen(List.of(), true, NO_DIGEST);
            }
        }

        Seen with(long content) {
            return new Seen(stamp, settled, content);
        }

        boolean hasContentOf(Seen other) {
            return (digest == NO_DIGEST || other.digest == NO_DIGEST)
                    ? stamp.equals(other.stamp)
                    : digest == other.digest;
        }
    }

    private final FileTree disk = new DiskTree();
    private final Map<Path, FileTree.Kind> kinds = new ConcurrentHashMap<>();
    private final Map<Path, Seen> files = new ConcurrentHashMap<>();
    private final Map<Path, Seen> folders = new ConcurrentHashMap<>();

    /** What was different when it was read a second time. */
    private final Set<Path> inconsistent = ConcurrentHashMap.newKeySet();

    private volatile long pauseMillis = LEAST_PAUSE_MILLIS;

    /** The disk, watched. */
    public FileTree tree() {
        return new Watched(new DiskTree());
    }

    /** How long to wait before asking for {@link #changes} again. */
    public long pauseMillis() {
        return pauseMillis;
    }

    /** The paths to pass to {@link FileTree#changed}. Each is watched again once it has been read again. */
    public synchronized Set<Path> changes() {
        long start = System.nanoTime();
        Set<Path> changed = new HashSet<>(inconsistent);
        inconsistent.removeAll(changed);
        kinds.forEach((path, kind) -> {
            if (disk.kind(path) != kind) {
                kinds.remove(path);
                changed.add(path);
            }
        });
        lookAgain(files, false, changed);
        lookAgain(folders, true, changed);
        pauseMillis = Math.max(LEAST_PAUSE_MILLIS, (System.nanoTime() - start) / 1_000_000 * PAUSE_PER_LOOK);
        return changed;
    }

    private void lookAgain(Map<Path, Seen> watched, boolean folder, Set<Path> changed) {
        watched.forEach((path, then) -> {
            Seen now = Seen.now(path);
            if (then.settled() && now.stamp().equals(then.stamp())) {
                return;
            }
            try {
                // A file of another size has changed, and may have become something that is not safe to read.
                boolean comparable = then.digest() != NO_DIGEST
                        && !now.stamp().isEmpty()
                        && (folder
                                || (now.stamp().get(1).equals(then.stamp().get(1))
                                        && disk.kind(path) == FileTree.Kind.FILE));
                now = comparable ? now.with(folder ? digestOf(disk.list(path)) : digestOf(disk.read(path))) : now;
            } catch (IOException unreadable) {
                now = new Seen(List.of(), true, NO_DIGEST);
            }
            if (then.hasContentOf(now)) {
                watched.replace(path, then, now);
            } else {
                watched.remove(path);
                changed.add(folder ? someItemOf(path) : path);
            }
        });
    }

    private static Path someItemOf(Path folder) {
        return folder.resolve(SOME_ITEM);
    }

    private void note(Map<Path, Seen> watched, Path path, Seen seen, Path toReport) {
        watched.merge(path, seen, (then, now) -> {
            if (!then.hasContentOf(now)) {
                inconsistent.add(toReport);
                return now;
            }
            return now.digest() == NO_DIGEST ? then : now;
        });
    }

    private static long digestOf(byte[] bytes) {
        CRC32 digest = new CRC32();
        digest.update(bytes);
        return digest.getValue();
    }

    private long digestOf(List<FileTree.Item> items) {
        long sum = 0;
        for (FileTree.Item item : items) {
            String target = item.kind() == FileTree.Kind.LINK
                    ? disk.realPath(item.path()).toString()
                    : "";
            sum += digestOf((item.path().getFileName() + " " + item.kind() + target).getBytes(StandardCharsets.UTF_8));
        }
        return sum;
    }

    private final class Watched implements FileTree {
        private final FileTree base;

        Watched(FileTree base) {
            this.base = base;
        }

        @Override
        public Status status(Path path) throws IOException {
            if (kind(path) == Kind.FILE) {
                note(files, path, Seen.now(path), path);
            }
            return base.status(path);
        }

        @Override
        public Kind kind(Path path) {
            Kind kind = base.kind(path);
            Kind before = kinds.put(path, kind);
            if (before != null && before != kind) {
                inconsistent.add(path);
            }
            return kind;
        }

        @Override
        public boolean has(Path path) {
            return kind(path) != Kind.ABSENT || base.has(path);
        }

        @Override
        public List<Item> list(Path folder) throws IOException {
            Seen seen = Seen.now(folder);
            try {
                List<Item> items = base.list(folder);
                seen = seen.with(digestOf(items));
                return items;
            } finally {
                note(folders, folder, seen, someItemOf(folder));
            }
        }

        @Override
        public InputStream open(Path file) throws IOException {
            note(files, file, Seen.now(file), file);
            return base.open(file);
        }

        @Override
        public byte[] read(Path file) throws IOException {
            Seen seen = Seen.now(file);
            byte[] bytes = base.read(file);
            note(files, file, seen.with(digestOf(bytes)), file);
            // Its attributes now tell if it goes.
            kinds.remove(file, Kind.FILE);
            return bytes;
        }

        @Override
        public Path realPath(Path path) {
            return base.realPath(path);
        }

        @Override
        public Object version(Path path) {
            return base.version(path);
        }

        @Override
        public Object layout() {
            return base.layout();
        }

        @Override
        public FileTree changed(Collection<Path> paths) {
            return new Watched(base.changed(paths));
        }
    }
}
