package dev.manifestlint.cli;

import dev.manifestlint.engine.rule.RuleBook;
import dev.manifestlint.engine.rule.RuleCatalog;
import dev.manifestlint.report.formats.ReportFormats;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code manifest-lint rules}. */
@Command(name = "rules", description = "List the rules.")
final class RulesCommand extends Subcommand {
    @Mixin
    final FormatOption<RuleCatalog> format = new FormatOption<>(ReportFormats.rules());

    @Option(names = "--rules", paramLabel = "FILE.drl", description = "Also list these rules.")
    List<Path> policies = new ArrayList<>();

    RulesCommand(Terminal terminal, RuleBook rules) {
        super(terminal, rules);
    }

    @Override
    public Integer call() {
        format.write(rulesWith(policies).catalog(), null, terminal);
        return CLEAN;
    }
}
