package dev.manifestlint.engine.vfs;

import dev.manifestlint.engine.base.UsageException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/**
 * A file that a run means to overwrite. Should the run read it from the disk meanwhile, as an include, a baseline or
 * anything else, it is an input, and {@link AtomicFiles} refuses to replace it.
 */
public final class ReservedOutput implements AutoCloseable {
    private static final List<ReservedOutput> OPEN = new CopyOnWriteArrayList<>();

    private final Path file;
    private final String refusal;
    private volatile boolean read;

    private ReservedOutput(Path file, String refusal) {
        this.file = file;
        this.refusal = refusal;
    }

    public static ReservedOutput of(Path file, String refusal) {
        ReservedOutput reserved = new ReservedOutput(file, refusal);
        if (Files.isRegularFile(file)) {
            OPEN.add(reserved);
        }
        return reserved;
    }

    static void noteRead(Path input) {
        for (ReservedOutput reserved : OPEN) {
            if (reserved.is(input)) {
                reserved.read = true;
            }
        }
    }

    static void requireUnread(Path output) {
        for (ReservedOutput reserved : OPEN) {
            if (reserved.read && reserved.is(output)) {
                throw new UsageException(reserved.refusal);
            }
        }
    }

    private boolean is(Path other) {
        try {
            return Files.isSameFile(file, other);
        } catch (IOException absent) {
            return false;
        }
    }

    @Override
    public void close() {
        OPEN.remove(this);
    }
}
