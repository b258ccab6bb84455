package dev.manifestlint.engine.vfs;

import java.io.IOException;
import java.nio.file.Path;

/** What an {@link OverlayTree} has at a path, in place of what is beneath. */
public sealed interface Layer {
    /** Fetches a file's bytes. */
    interface Source {
        byte[] bytes() throws IOException;
    }

    /** {@code version} is equal only for equal bytes. */
    record Content(Object version, Source source) implements Layer {}

    /** {@code target} is absolute. */
    record Link(Path target) implements Layer {}

    /** Hides whatever is beneath, be it a whole folder. */
    record Nothing() implements Layer {}
}
