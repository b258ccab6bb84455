package dev.manifestlint.engine.base;

import java.io.IOException;

/** The run cannot continue as requested. The message is shown to the user unchanged. */
public final class UsageException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    public UsageException(String message) {
        super(message);
    }

    public UsageException(String action, IOException cause) {
        super(action + ": " + Messages.causeOf(cause), cause);
    }
}
