package dev.manifestlint.cli;

import dev.manifestlint.engine.base.UsageException;
import dev.manifestlint.engine.base.Version;
import dev.manifestlint.engine.config.FaultyFile;
import dev.manifestlint.engine.rule.RuleBook;
import dev.manifestlint.engine.rule.WarmUp;
import dev.manifestlint.engine.vfs.Interrupted;
import java.nio.file.InvalidPathException;
import java.util.List;

/** The command line's entry point. */
public final class Main {
    private static final int INTERRUPTED = 130;

    private Main() {}

    public static void main(String[] arguments) {
        if (arguments.length > 0
                && List.of("check", "coverage", "route", "graph", "audit", "migrate")
                        .contains(arguments[0])) {
            WarmUp.start();
        }
        // No option takes a date or anything from JDBC, and picocli would load all their classes.
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
        // Whatever a custom rule prints must not end up in a report.
        System.setOut(System.err);
        Launcher.exitWhenKilled();
        System.exit(Launcher.exitCode(run(arguments, Terminal.ofProcess(), new RuleBook())));
    }

    static int run(String[] arguments, Terminal terminal, RuleBook rules) {
        try {
            for (String argument : arguments) {
                if (FileNames.isGarbled(argument)) {
                    throw new UsageException(FileNames.explain(argument));
                }
            }
            return Arguments.execute(ArgumentAliases.expand(arguments, terminal, rules), terminal, rules);
        } catch (Interrupted e) {
            return INTERRUPTED;
        } catch (UsageException e) {
            terminal.tell(String.valueOf(e.getMessage()));
        } catch (FaultyFile e) {
            terminal.tell(String.valueOf(e.explainedBy(rules::findingsOf).getMessage()));
        } catch (InvalidPathException e) {
            terminal.tell(
                    FileNames.isGarbled(e.getInput())
                            ? FileNames.explain(e.getInput())
                            : "`" + e.getInput() + "` is not a path: " + e.getReason());
        } catch (OutOfMemoryError e) {
            terminal.tell("out of memory; check fewer files at once, or set MANIFEST_LINT_JAVA_OPTS=-Xmx4g");
        } catch (Exception | StackOverflowError | LinkageError e) {
            terminal.tell("internal error in version " + Version.NUMBER + ": " + e + "; " + Debugging.HINT);
        }
        return Subcommand.FAILED;
    }
}
