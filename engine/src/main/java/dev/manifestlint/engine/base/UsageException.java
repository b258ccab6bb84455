package dev.manifestlint.engine.base;

import java.io.IOException;

/** The run cannot go on as asked. The message is meant for the user as it stands. */
public final class UsageException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    public UsageException(String message) {
        super(message);
    }

    public UsageException(String action, IOException cause) {
        super(action + ": " + Messages.causeOf(cause), cause);
    }
}
