package dev.manifestlint.cli;

import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** What the scripts in {@code bin} need from the JVM that they start and wait for. A bare jar is not affected. */
final class Launcher {
    private static final int EXIT_OFFSET = Integer.getInteger("manifestlint.exitOffset", 0);
    private static final long POLL_NANOS = TimeUnit.MILLISECONDS.toNanos(500);

    private Launcher() {}

    /** Shifts the linter's exit codes, so that the launcher can tell them from those of a JVM that failed. */
    static int exitCode(int status) {
        return status <= Subcommand.FAILED ? status + EXIT_OFFSET : status;
    }

    /** The launcher cannot pass SIGKILL on, so the JVM watches for the loss of its parent process. */
    static void exitWhenKilled() {
        if (EXIT_OFFSET != 0) {
            Thread watcher = new Thread(Launcher::watchParent, "launcher-watcher");
            watcher.setDaemon(true);
            watcher.start();
        }
    }

    private static void watchParent() {
        Optional<ProcessHandle> launcher = ProcessHandle.current().parent();
        while (launcher.isPresent()) {
            LockSupport.parkNanos(POLL_NANOS);
            // No answer proves nothing, since the look-up also fails when the process is out of file descriptors.
            Optional<ProcessHandle> parent = ProcessHandle.current().parent();
            if (parent.isPresent() && parent.get().pid() != launcher.get().pid()) {
                System.exit(Subcommand.FAILED);
            }
        }
    }
}
