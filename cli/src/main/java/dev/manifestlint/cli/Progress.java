package dev.manifestlint.cli;

import dev.manifestlint.engine.analysis.Observer;

/** Shows on a terminal how far a long run has come, and clears the line again. */
final class Progress implements Observer, AutoCloseable {
    private static final long QUIET_NANOS = 1_000_000_000;
    private static final String CLEAR_LINE = "\r\033[K";

    private final Terminal terminal;
    private final long showFrom;
    private boolean shown;

    Progress(Terminal terminal) {
        this(terminal, QUIET_NANOS);
    }

    Progress(Terminal terminal, long quietNanos) {
        this.terminal = terminal;
        this.showFrom = System.nanoTime() + quietNanos;
    }

    @Override
    public synchronized void progress(int done, int total) {
        if (terminal.errIsTerminal() && System.nanoTime() - showFrom >= 0 && done < total) {
            terminal.err().print(CLEAR_LINE + "Checking: " + 100L * done / total + "%");
            shown = true;
        }
    }

    @Override
    public synchronized void close() {
        if (shown) {
            terminal.err().print(CLEAR_LINE);
        }
    }
}
