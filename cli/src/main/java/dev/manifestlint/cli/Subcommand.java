package dev.manifestlint.cli;

import dev.manifestlint.engine.analysis.Analysis;
import dev.manifestlint.engine.analysis.Snapshot;
import dev.manifestlint.engine.base.Version;
import dev.manifestlint.engine.config.Configuration;
import dev.manifestlint.engine.project.Selection;
import dev.manifestlint.engine.project.Settings;
import dev.manifestlint.engine.project.Target;
import dev.manifestlint.engine.review.Baseline;
import dev.manifestlint.engine.rule.Crash;
import dev.manifestlint.engine.rule.CustomRules;
import dev.manifestlint.engine.rule.RuleBook;
import dev.manifestlint.engine.vfs.DiskTree;
import dev.manifestlint.engine.vfs.FileTree;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What every command has. */
abstract class Subcommand implements Callable<Integer> {
    static final int CLEAN = 0;
    static final int FINDINGS = 1;
    static final int FAILED = 2;

    enum Colour {
        AUTO,
        ALWAYS,
        NEVER
    }

    static final class Colours extends Choices<Colour> {
        Colours() {
            super(Colour.values(), Choices::lowerCase);
        }
    }

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help and exit.")
    boolean help;

    @Option(names = "--debug", description = "Print the time of each phase, and stack traces, on standard error.")
    boolean debug;

    Terminal terminal;
    final RuleBook builtInRules;
    final FileTree disk = new DiskTree();

    Subcommand(Terminal terminal, RuleBook builtInRules) {
        this.terminal = terminal;
        this.builtInRules = builtInRules;
    }

    @Option(
            names = "--color",
            paramLabel = "WHEN",
            converter = Colours.class,
            completionCandidates = Colours.class,
            description = "auto (default), always or never.")
    void colour(Colour when) {
        terminal = when == Colour.AUTO ? terminal : terminal.coloured(when == Colour.ALWAYS);
    }

    /** The built-in rules and those in some DRL files. */
    RuleBook rulesWith(List<Path> policies) {
        List<CustomRules> custom = new ArrayList<>();
        for (Path policy : policies) {
            custom.add(CustomRules.load(
                    disk,
                    ProjectOptions.file(policy, terminal),
                    policy.toString(),
                    terminal.cacheDirectory().resolve("rules")));
        }
        for (CustomRules rules : custom) {
            rules.warnings().forEach(terminal::tell);
        }
        return custom.isEmpty() ? builtInRules : builtInRules.with(custom);
    }

    static List<Path> orHere(List<Path> paths) {
        return paths.isEmpty() ? List.of(Path.of(".")) : paths;
    }

    /** The baseline that was given, else the configuration's, else an empty one. */
    Baseline baselineAt(@Nullable Path given, Configuration configuration, Settings settings) {
        Path file = given == null ? configuration.baseline() : terminal.resolve(given);
        return file == null ? Baseline.EMPTY : Baseline.read(disk, file, settings.sourceRoot());
    }

    Analysis check(Snapshot snapshot, List<Path> paths) {
        try (Progress progress = new Progress(terminal)) {
            return snapshot.check(paths, progress);
        }
    }

    /** Tells of whatever a run skipped or failed at, and returns the exit code, which a crash overrides. */
    int finish(Analysis analysis, int exitCode) {
        for (Path path : analysis.selection().unrecognised()) {
            // The hooks pass the configuration so that a mistake in it is found, which reading it has done.
            if (!path.endsWith(Configuration.FILE_NAME)) {
                terminal.tell("skipped " + path
                        + (Selection.isMiscased(path)
                                ? ": a manifest is recognised only by an extension in lower case; rename it, or name it with --as"
                                : ": not named like a manifest; give its format with --as"));
            }
        }
        for (Target target : analysis.selection().targets()) {
            if (FileNames.isGarbled(target.path())) {
                terminal.tell(FileNames.explain(analysis.project().relative(target.path())));
                break;
            }
        }
        for (Crash crash : analysis.crashes()) {
            tellOfCrash(crash.describe(), crash.failure());
        }
        return analysis.crashes().isEmpty() ? exitCode : FAILED;
    }

    /** Prints a line about a crash, and returns it. Under {@code --debug} the stack trace follows. */
    public String tellOfCrash(String description, Throwable failure) {
        String line = description + " (version " + Version.NUMBER + (debug ? ")" : "; " + Debugging.HINT + ")");
        terminal.tell(line);
        if (debug) {
            Debugging.printStackTrace(failure, terminal);
        }
        return line;
    }
}
