package dev.manifestlint.cli;

import dev.manifestlint.engine.base.UsageException;
import dev.manifestlint.engine.rule.RuleBook;
import dev.manifestlint.engine.rule.RuleCatalog;
import dev.manifestlint.report.RuleDocs;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code manifest-lint explain}. */
@Command(name = "explain", description = "Say what a rule finds and why, with examples.")
final class ExplainCommand extends Subcommand {
    @Parameters(paramLabel = "ID", description = "A rule, or a category for all of its rules.")
    String id = "";

    @Option(names = "--rules", paramLabel = "FILE.drl", description = "Also know these rules.")
    List<Path> policies = new ArrayList<>();

    ExplainCommand(Terminal terminal, RuleBook rules) {
        super(terminal, rules);
    }

    @Override
    public Integer call() {
        RuleCatalog catalog = rulesWith(policies).catalog();
        if (!catalog.knows(id)) {
            throw new UsageException(catalog.describeUnknown(id));
        }
        terminal.print(out -> out.write(catalog.all().stream()
                .filter(rule -> RuleCatalog.covers(id, rule.id()))
                .map(rule -> RuleDocs.explanation(rule, terminal.palette()))
                .collect(Collectors.joining("\n"))));
        return CLEAN;
    }
}
