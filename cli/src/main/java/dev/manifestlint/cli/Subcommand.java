package dev.manifestlint.cli;

import dev.manifestlint.engine.analysis.LintResult;
import dev.manifestlint.engine.base.Version;
import dev.manifestlint.engine.config.Configuration;
import dev.manifestlint.engine.project.Settings;
import dev.manifestlint.engine.review.Baseline;
import dev.manifestlint.engine.review.Check;
import dev.manifestlint.engine.review.Review;
import dev.manifestlint.engine.rule.CustomRules;
import dev.manifestlint.engine.rule.RuleBook;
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

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help and exit.")
    boolean help;

    final Terminal terminal;
    final RuleBook builtInRules;

    Subcommand(Terminal terminal, RuleBook builtInRules) {
        this.terminal = terminal;
        this.builtInRules = builtInRules;
    }

    /** The built-in rules and those in some DRL files. */
    RuleBook rulesWith(List<Path> policies) {
        List<CustomRules> custom = new ArrayList<>();
        for (Path policy : policies) {
            custom.add(CustomRules.load(
                    ProjectOptions.file(policy, terminal),
                    policy.toString(),
                    terminal.cacheDirectory().resolve("rules")));
        }
        return custom.isEmpty() ? builtInRules : builtInRules.with(custom);
    }

    static List<Path> orHere(List<Path> paths) {
        return paths.isEmpty() ? List.of(Path.of(".")) : paths;
    }

    /** The baseline that was given, else the configuration's, else an empty one. */
    Baseline baselineAt(@Nullable Path given, Configuration configuration, Settings settings) {
        Path file = given == null ? configuration.baseline() : terminal.resolve(given);
        return file == null ? Baseline.EMPTY : Baseline.read(file, settings.sourceRoot(), builtInRules);
    }

    Review run(Check check) {
        try (Progress progress = new Progress(terminal)) {
            return check.run(progress);
        }
    }

    /** Tells of whatever a run skipped or failed at, and returns the exit code, which a crash overrides. */
    int finish(LintResult result, int exitCode) {
        for (Path path : result.selection().unrecognised()) {
            terminal.tell("skipped " + path + ": not named like a manifest; give its format with --as");
        }
        result.crashes().forEach(crash -> terminal.tell(crash.describe() + " (version " + Version.NUMBER + ")"));
        return result.crashes().isEmpty() ? exitCode : FAILED;
    }
}
