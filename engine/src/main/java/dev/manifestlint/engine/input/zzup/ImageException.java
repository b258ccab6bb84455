package dev.manifestlint.engine.input.zzup;

import java.io.IOException;

/** Why an image cannot be read, in words that quote none of its content. */
final class ImageException extends IOException {
    private static final long serialVersionUID = 1;

    final boolean overLimit;

    ImageException(String problem) {
        this(problem, false);
    }

    private ImageException(String problem, boolean overLimit) {
        super(problem);
        this.overLimit = overLimit;
    }

    static ImageException overLimit(String what) {
        return new ImageException(what, true);
    }
}
