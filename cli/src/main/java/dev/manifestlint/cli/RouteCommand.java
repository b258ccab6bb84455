package dev.manifestlint.cli;

import dev.manifestlint.engine.analysis.RouteMap;
import dev.manifestlint.engine.base.UsageException;
import dev.manifestlint.engine.rule.RuleBook;
import dev.manifestlint.fact.route.Ending;
import dev.manifestlint.fact.route.TracedHop;
import dev.manifestlint.finding.Spelling;
import dev.manifestlint.report.route.RouteReport;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code manifest-lint route}. */
@Command(
        name = "route",
        sortOptions = false,
        abbreviateSynopsis = true,
        description = "Print every hop of a capability's route, and where it breaks.")
final class RouteCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "FILE", description = "The CML manifest that uses, offers or exposes it.")
    Path file = Path.of("");

    @Parameters(
            index = "1",
            paramLabel = "CAPABILITY",
            description = "Its name; also a runner's, or a child's URL scheme.")
    String capability = "";

    @Mixin
    ProjectOptions project = new ProjectOptions();

    RouteCommand(Terminal terminal, RuleBook rules) {
        super(terminal, rules);
    }

    @Override
    public Integer call() {
        RouteMap map = project.routesAround(file, capability, terminal, builtInRules);
        List<List<TracedHop>> traces = map.tracesOf(capability);
        if (traces.isEmpty()) {
            String near = Spelling.nearest(capability, map.names());
            throw new UsageException(file + " has no route of `" + capability + "`"
                    + (near == null ? "" : "; did you mean `" + near + "`?"));
        }
        terminal.print(out -> RouteReport.write(traces, terminal.palette(), out));
        boolean broken = traces.stream()
                .flatMap(List::stream)
                .flatMap(hop -> hop.endings().stream())
                .anyMatch(ending -> ending.cause() == Ending.Cause.BREAK);
        return broken ? FINDINGS : CLEAN;
    }
}
