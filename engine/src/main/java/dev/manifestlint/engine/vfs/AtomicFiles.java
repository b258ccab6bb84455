package dev.manifestlint.engine.vfs;

import dev.manifestlint.engine.base.UsageException;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Objects;

/** Writes files so that an interrupted run leaves either the old content or the new, never a part. */
public final class AtomicFiles {
    /** Produces a file's bytes. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private AtomicFiles() {}

    /** Keeps an existing file's mode, and writes through a link. A failure becomes a {@link UsageException}. */
    public static void write(Path file, Content content) {
        ReservedOutput.requireUnread(file);
        try {
            if (Files.exists(file) && !Files.isRegularFile(file)) {
                // A device or pipe cannot be replaced.
                writeDirectly(file, content);
            } else {
                replace(DiskTree.real(file), content);
            }
        } catch (IOException e) {
            TemporaryFile.requireRunning();
            throw new UsageException("cannot write " + file, e);
        }
    }

    private static void replace(Path file, Content content) throws IOException {
        Files.createDirectories(Objects.requireNonNull(file.getParent()));
        try (TemporaryFile draft = new TemporaryFile(file, Files::createFile)) {
            draft.write(content);
            if (Files.exists(file) && Files.getFileAttributeView(file, PosixFileAttributeView.class) != null) {
                Files.setPosixFilePermissions(draft.path(), Files.getPosixFilePermissions(file));
            }
            draft.commit();
        }
    }

    private static void writeDirectly(Path file, Content content) throws IOException {
        try (OutputStream out =
                new BufferedOutputStream(Files.newOutputStream(file, StandardOpenOption.WRITE), 1 << 16)) {
            content.writeTo(out);
        }
    }
}
