package dev.manifestlint.cli;

import dev.manifestlint.engine.analysis.Workspace;
import dev.manifestlint.engine.base.UsageException;
import dev.manifestlint.engine.config.FaultyFile;
import dev.manifestlint.engine.project.Settings;
import dev.manifestlint.engine.rule.RuleBook;
import dev.manifestlint.engine.vfs.DiskWatch;
import java.nio.file.Path;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToIntFunction;

/** {@code check --watch}: one workspace, checked again after each change on disk. */
final class Watch {
    private static final String CLEAR_SCREEN = "\033[H\033[2J";

    /** A branch switch or a save is several writes, and is checked once they stop. */
    private static final long SETTLING_MILLIS = 50;

    private static final int MOST_SETTLING_ROUNDS = 20;

    private final Terminal terminal;
    private final RuleBook rules;
    private final DiskWatch disk = new DiskWatch();
    private final Workspace workspace;

    Watch(Terminal terminal, Settings settings, RuleBook rules) {
        this.terminal = terminal;
        this.rules = rules;
        this.workspace = new Workspace(disk.tree(), settings, rules);
    }

    /** Returns the last check's exit code if the thread is interrupted. Only at the start is a missing path the end. */
    int repeat(List<Path> paths, ToIntFunction<Workspace> check) {
        for (Path path : paths) {
            if (!workspace.snapshot().tree().has(terminal.resolve(path))) {
                throw new UsageException(path + ": no such file or directory");
            }
        }
        while (true) {
            int exitCode = attempt(check);
            terminal.tell("checked at " + LocalTime.now(ZoneId.systemDefault()).truncatedTo(ChronoUnit.SECONDS)
                    + "; watching for changes");
            try {
                workspace.changed(nextChanges());
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                return exitCode;
            }
        }
    }

    private int attempt(ToIntFunction<Workspace> check) {
        if (terminal.outIsTerminal() && !"dumb".equals(terminal.environment().get("TERM"))) {
            terminal.print(out -> out.write(CLEAR_SCREEN));
        }
        try {
            return check.applyAsInt(workspace);
        } catch (FaultyFile faulty) {
            terminal.tell(String.valueOf(faulty.explainedBy(rules::findingsOf).getMessage()));
        } catch (UsageException refused) {
            terminal.tell(String.valueOf(refused.getMessage()));
        }
        return Subcommand.FAILED;
    }

    private Set<Path> nextChanges() throws InterruptedException {
        Set<Path> changes = new HashSet<>();
        while (changes.isEmpty()) {
            Thread.sleep(disk.pauseMillis());
            changes.addAll(disk.changes());
        }
        int round = 0;
        do {
            Thread.sleep(SETTLING_MILLIS);
        } while (changes.addAll(disk.changes()) && ++round < MOST_SETTLING_ROUNDS);
        return changes;
    }
}
