package dev.manifestlint.cli;

import dev.manifestlint.engine.analysis.RealmDiagram;
import dev.manifestlint.engine.rule.RuleBook;
import dev.manifestlint.report.formats.ReportFormats;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code manifest-lint graph}. */
@Command(
        name = "graph",
        sortOptions = false,
        abbreviateSynopsis = true,
        description = "Draw a realm and its routes, with the broken ones marked.")
final class GraphCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", description = "The CML manifest at the top of the realm.")
    Path file = Path.of("");

    @Mixin
    final FormatOption<RealmDiagram> format = new FormatOption<>(ReportFormats.graph());

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write the diagram here.")
    @Nullable
    Path output;

    @Mixin
    ProjectOptions project = new ProjectOptions();

    GraphCommand(Terminal terminal, RuleBook rules) {
        super(terminal, rules);
    }

    @Override
    public Integer call() {
        format.write(new RealmDiagram(project.routesAround(file, "", terminal, builtInRules)), output, terminal);
        return CLEAN;
    }
}
