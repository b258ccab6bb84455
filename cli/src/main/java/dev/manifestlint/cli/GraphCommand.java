package dev.manifestlint.cli;

import dev.manifestlint.engine.rule.RuleBook;
import java.nio.file.Path;
import java.util.Map;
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
    static final class Styles extends Choices<DiagramFormat> {
        Styles() {
            super(DiagramFormat.values(), Choices::lowerCase);
        }
    }

    @Parameters(paramLabel = "FILE", description = "The CML manifest at the top of the realm.")
    Path file = Path.of("");

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            converter = Styles.class,
            completionCandidates = Styles.class,
            description = "mermaid or dot. Default: by the extension of --output, else mermaid.")
    @Nullable
    DiagramFormat format;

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
        Diagram diagram = new Diagram(project.routesAround(file, "", terminal, builtInRules));
        DiagramFormat style = format != null
                ? format
                : Extensions.formatOf(
                        output, Map.of("dot", DiagramFormat.DOT, "gv", DiagramFormat.DOT), DiagramFormat.MERMAID);
        terminal.deliver(output, out -> style.write(diagram, out));
        return CLEAN;
    }
}
