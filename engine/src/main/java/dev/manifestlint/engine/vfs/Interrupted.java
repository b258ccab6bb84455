package dev.manifestlint.engine.vfs;

/** The process has been told to stop, and nothing more may be written. */
public final class Interrupted extends RuntimeException {
    private static final long serialVersionUID = 1;

    Interrupted() {
        super("interrupted");
    }
}
