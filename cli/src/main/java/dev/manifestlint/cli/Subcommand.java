package dev.manifestlint.cli;

import dev.manifestlint.engine.LintResult;
import dev.manifestlint.engine.Version;
import dev.manifestlint.engine.rule.CustomRules;
import dev.manifestlint.engine.rule.RuleBook;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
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
                    terminal.resolve(policy),
                    policy.toString(),
                    terminal.cacheDirectory().resolve("rules")));
        }
        return custom.isEmpty() ? builtInRules : builtInRules.with(custom);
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
