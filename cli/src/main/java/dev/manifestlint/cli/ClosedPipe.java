package dev.manifestlint.cli;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells a reader that has had enough, as {@code head} does, from a write that failed. Java gives only a message. */
final class ClosedPipe {
    private static final Pattern IN_ENGLISH = Pattern.compile("Broken pipe|The pipe (is being closed|has been ended)");

    private ClosedPipe() {}

    static boolean caused(IOException failure) {
        String message = String.valueOf(failure.getMessage());
        return IN_ENGLISH.matcher(message).find() || message.equals(inThisLocale());
    }

    private static @Nullable String inThisLocale() {
        try {
            Pipe pipe = Pipe.open();
            pipe.source().close();
            try (Pipe.SinkChannel sink = pipe.sink()) {
                sink.write(ByteBuffer.allocate(1));
            }
            return null;
        } catch (IOException expected) {
            return expected.getMessage();
        }
    }
}
