package dev.manifestlint.engine.vfs;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.HashSet;
import java.util.Set;

/** A temporary file that is to take another's place. It does so whole or is removed, even if the process is interrupted. */
final class TemporaryFile implements Closeable {
    /** Brings the temporary file into being. */
    interface Creation {
        void create(Path draft) throws IOException;
    }

    /** Also the lock that orders every creation and move before the clean-up. */
    private static final Set<Path> OPEN = new HashSet<>();

    private static boolean stopping;

    static {
        try {
            Runtime.getRuntime().addShutdownHook(new Thread(TemporaryFile::abandonAll));
        } catch (IllegalStateException alreadyStopping) {
            stopping = true;
        }
    }

    private final Path target;
    private final Path path;

    TemporaryFile(Path target, Creation creation) throws IOException {
        this.target = target;
        this.path = target.resolveSibling(
                ".manifest-lint-" + ProcessHandle.current().pid() + "-" + System.nanoTime() + ".tmp");
        synchronized (OPEN) {
            requireRunning();
            creation.create(path);
            OPEN.add(path);
        }
    }

    Path path() {
        return path;
    }

    void write(AtomicFiles.Content content) throws IOException {
        // Without CREATE, so that a draft which the clean-up has removed stays removed.
        try (OutputStream out = new BufferedOutputStream(
                Files.newOutputStream(path, StandardOpenOption.WRITE, StandardOpenOption.TRUNCATE_EXISTING), 1 << 16)) {
            content.writeTo(out);
        }
    }

    void commit() throws IOException {
        synchronized (OPEN) {
            requireRunning();
            Files.move(path, target, StandardCopyOption.ATOMIC_MOVE);
            OPEN.remove(path);
        }
    }

    @Override
    public void close() throws IOException {
        synchronized (OPEN) {
            if (OPEN.remove(path)) {
                Files.deleteIfExists(path);
            }
        }
    }

    /** Whoever catches a failure calls this first, since the clean-up may be what caused it. */
    static void requireRunning() {
        synchronized (OPEN) {
            if (stopping) {
                throw new Interrupted();
            }
        }
    }

    private static void abandonAll() {
        synchronized (OPEN) {
            stopping = true;
            OPEN.forEach(draft -> draft.toFile().delete());
        }
    }
}
