package dev.manifestlint.cli;

import dev.manifestlint.engine.analysis.Observer;
import java.util.Timer;
import java.util.TimerTask;
import org.jspecify.annotations.Nullable;

/** Shows on a terminal how far a long run has come, and clears the line again. */
final class Progress implements Observer, AutoCloseable {
    private static final long QUIET_MILLIS = 2000;
    private static final String CLEAR_LINE = "\r\033[K";

    private final Terminal terminal;
    private final @Nullable Timer timer;
    private String state = "Reading the project";
    private boolean shown;
    private boolean closed;

    Progress(Terminal terminal) {
        this.terminal = terminal;
        this.timer = terminal.errIsTerminal() ? new Timer(/* isDaemon= */ true) : null;
        if (timer != null) {
            timer.schedule(
                    new TimerTask() {
                        @Override
                        public void run() {
                            show();
                        }
                    },
                    QUIET_MILLIS);
        }
    }

    /** Called once the run has turned out to be long. */
    synchronized void show() {
        if (timer != null && !closed) {
            terminal.err().print(CLEAR_LINE + state);
            shown = true;
        }
    }

    @Override
    public synchronized void progress(int done, int total) {
        state = "Checking: " + 100L * done / total + "%";
        if (shown) {
            show();
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        if (timer != null) {
            timer.cancel();
        }
        if (shown) {
            terminal.err().print(CLEAR_LINE);
        }
    }
}
