package dev.manifestlint.cli;

import dev.manifestlint.engine.analysis.Analysis;
import dev.manifestlint.engine.analysis.Workspace;
import dev.manifestlint.engine.base.UsageException;
import dev.manifestlint.engine.project.Settings;
import dev.manifestlint.engine.rule.RuleBook;
import dev.manifestlint.feature.coverage.Coverage;
import dev.manifestlint.report.formats.ReportFormats;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code manifest-lint coverage}. */
@Command(
        name = "coverage",
        sortOptions = false,
        abbreviateSynopsis = true,
        description = "Say which uses were verified, and why the rest were not.")
final class CoverageCommand extends Subcommand {
    @Parameters(paramLabel = "PATH", description = "Files and folders. Default: the working directory.")
    List<Path> paths = new ArrayList<>();

    @Mixin
    final FormatOption<Coverage> format = new FormatOption<>(ReportFormats.coverage());

    @Option(
            names = "--fail-under",
            paramLabel = "PERCENT",
            description = "Exit with 1 if a smaller share of the uses is verified.")
    String failUnder = "0";

    @Mixin
    ProjectOptions project = new ProjectOptions();

    CoverageCommand(Terminal terminal, RuleBook rules) {
        super(terminal, rules);
    }

    @Override
    public Integer call() {
        BigDecimal least = leastPercent();
        Settings settings = project.settings(project.configuration(terminal, builtInRules), terminal)
                .build();
        Analysis analysis = check(new Workspace(disk, settings, builtInRules).snapshot(), orHere(paths));
        if (!analysis.crashes().isEmpty()) {
            // The routes that a crash left unfollowed would be given false causes.
            return finish(analysis, FAILED);
        }
        Coverage coverage = new Coverage(analysis);
        format.write(coverage, null, terminal);
        if (coverage.isBelow(least)) {
            terminal.tell(coverage.percent() + "% of the uses are verified, which is under " + least + "%");
            return finish(analysis, FINDINGS);
        }
        return finish(analysis, CLEAN);
    }

    private BigDecimal leastPercent() {
        BigDecimal percent =
                failUnder.matches("[0-9]+(\\.[0-9]+)?%?") ? new BigDecimal(failUnder.replace("%", "")) : null;
        if (percent == null || percent.compareTo(BigDecimal.valueOf(100)) > 0) {
            throw new UsageException("--fail-under " + failUnder + ": expected a number from 0 to 100");
        }
        return percent;
    }
}
