package dev.manifestlint.cli;

import dev.manifestlint.engine.base.Timings;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import java.util.Locale;
import java.util.concurrent.Callable;

/** What {@code --debug} prints on standard error. */
final class Debugging {
    static final String HINT = "run it again with --debug for a stack trace";

    private Debugging() {}

    /** Runs a command, then prints the time of each phase, and the stack trace of whatever it threw. */
    static int run(Callable<Integer> command, Terminal terminal) throws Exception {
        long start = System.nanoTime();
        Timings timings = Timings.start();
        Runnable printTimes = () -> {
            timings.stop().forEach((phase, time) -> printTime(phase, time, terminal));
            printTime("the whole command", Duration.ofNanos(System.nanoTime() - start), terminal);
        };
        // Ctrl-C is the only way to end --watch, and the usual way to end a run that takes too long.
        Thread onSignal = new Thread(printTimes);
        Runtime.getRuntime().addShutdownHook(onSignal);
        try {
            return command.call();
        } catch (Exception | StackOverflowError | LinkageError e) {
            printStackTrace(e, terminal);
            throw e;
        } finally {
            if (cancel(onSignal)) {
                printTimes.run();
            }
        }
    }

    /** Returns false if the hook has been started already. */
    private static boolean cancel(Thread shutdownHook) {
        try {
            return Runtime.getRuntime().removeShutdownHook(shutdownHook);
        } catch (IllegalStateException shuttingDown) {
            return false;
        }
    }

    static void printStackTrace(Throwable failure, Terminal terminal) {
        StringWriter trace = new StringWriter();
        failure.printStackTrace(new PrintWriter(trace));
        trace.toString().lines().forEach(line -> terminal.tell("debug: " + line.replace("\t", "    ")));
    }

    private static void printTime(String phase, Duration time, Terminal terminal) {
        terminal.tell(String.format(Locale.ROOT, "debug: %6d ms  %s", time.toMillis(), phase));
    }
}
