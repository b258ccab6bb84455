package dev.manifestlint.engine.vfs;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Files by absolute path: all that the engine sees of the world. */
public interface FileTree {
    /** What is at a path. */
    enum Kind {
        FILE,
        FOLDER,
        LINK,
        /** A device, pipe or socket. */
        SPECIAL,
        ABSENT
    }

    /** What a path leads to. */
    record Status(Kind kind, long size) {}

    /** An item of a folder. One that cannot be examined counts as a link, and reading it then says why. */
    record Item(Path path, Kind kind) {}

    /** Follows links. The exception says why nothing can be found there. */
    Status status(Path path) throws IOException;

    /** Follows links, so it is never {@link Kind#LINK}. */
    Kind kind(Path path);

    /** Whether there may be anything at a path, even a link to nothing. */
    boolean has(Path path);

    /** In no particular order. */
    List<Item> list(Path folder) throws IOException;

    InputStream open(Path file) throws IOException;

    default byte[] read(Path file) throws IOException {
        try (InputStream in = open(file)) {
            return in.readAllBytes();
        }
    }

    /** A path with its links followed, as far as it exists. */
    Path realPath(Path path);

    /** Equal in two trees only if a file has the same content in both, or a folder the same items. */
    Object version(Path path);

    /** Equal for two trees that differ at most in the content of the files that are {@link #isOverlaid}. */
    Object layout();

    default boolean isOverlaid(Path file) {
        return false;
    }

    /** Git's list of the files, if this tree was made from one. */
    default @Nullable FileList fileList() {
        return null;
    }

    /** This tree after something else has written, created or deleted these files and folders. */
    FileTree changed(Collection<Path> paths);
}
