package dev.manifestlint.cli;

import dev.manifestlint.engine.analysis.Analysis;
import dev.manifestlint.engine.review.Review;
import dev.manifestlint.engine.rule.RuleCatalog;
import dev.manifestlint.engine.vfs.NewText;
import dev.manifestlint.feature.coverage.Coverage;
import dev.manifestlint.finding.Finding;
import dev.manifestlint.report.CheckResult;
import dev.manifestlint.report.Palette;
import dev.manifestlint.report.ReportFormat;
import dev.manifestlint.report.ReportFormat.Trait;
import dev.manifestlint.report.Statistics;
import dev.manifestlint.report.TextReport;
import dev.manifestlint.report.coverage.CoverageText;
import dev.manifestlint.report.formats.ReportFormats;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Where the findings of {@code check} go, and in what form. */
final class ReportOptions {
    @Mixin
    final FormatOption<CheckResult> format = new FormatOption<>(ReportFormats.check());

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write the report here; the text report is still printed.")
    @Nullable
    Path output;

    @Option(names = "--statistics", description = "Print how many findings each rule has, in place of the findings.")
    boolean statistics;

    @Option(
            names = {"-q", "--quiet"},
            description = "Print only the findings that fail the run, and no summary.")
    boolean quiet;

    /** What the command line asks of the text report, beyond these options. */
    record Emphasis(Predicate<Finding> failing, List<String> selected, boolean adopted) {}

    /** Whether the report lists the findings that {@code --since} silences. */
    boolean listsOldFindings() {
        return format.chosen(output).has(Trait.LISTS_OLD_FINDINGS);
    }

    /** Lets a slow reporter get ready while the check runs. */
    void prepare() {
        format.chosen(output).reporter().prepare();
    }

    void print(Analysis analysis, Review review, Emphasis emphasis, Terminal terminal) {
        ReportFormat<CheckResult> chosen = format.chosen(output);
        // When a report for programs goes to a file, the terminal gets the text report.
        ReportFormat<CheckResult> printed =
                output == null || chosen.has(Trait.FOR_PEOPLE) ? chosen : format.byDefault();
        boolean summarised = !quiet && (printed.has(Trait.FOR_PEOPLE) || printed.has(Trait.SEPARATE_SUMMARY));
        boolean whole =
                analysis.isWhole() && !review.onlyNew() && review.crashes().isEmpty();
        String coverage = summarised && whole ? CoverageText.summary(new Coverage(analysis)) : "";
        CheckResult result = resultOf(review, emphasis, coverage, terminal);
        if (output != null) {
            format.write(result, output, terminal);
        }
        terminal.print(out -> printed.reporter().write(result, terminal.palette(), out));
        if (statistics && !printed.has(Trait.FOR_PEOPLE)) {
            terminal.err().print(Statistics.table(review.findings(), Palette.PLAIN));
        }
        if (!quiet && printed.has(Trait.SEPARATE_SUMMARY)) {
            terminal.tell(TextReport.summary(review, Palette.PLAIN));
            if (!coverage.isEmpty()) {
                terminal.tell(coverage);
            }
        }
        if (!format.isGiven() && FormatOption.hasExtension(output, "html")) {
            terminal.tell("wrote plain text to " + output + ": only `audit` makes a page");
        }
    }

    /** The patch takes the report's place on standard output. */
    void printDiff(FileRewriter rewrites, List<NewText> changes, Review review, Emphasis emphasis, Terminal terminal) {
        if (output != null) {
            format.write(resultOf(review, emphasis, "", terminal), output, terminal);
        }
        rewrites.printPatch(changes);
        if (!quiet) {
            terminal.tell(TextReport.summary(review, Palette.PLAIN));
        }
    }

    private CheckResult resultOf(Review review, Emphasis emphasis, String coverage, Terminal terminal) {
        List<Finding> shown =
                quiet ? review.findings().stream().filter(emphasis.failing()).toList() : review.findings();
        Predicate<Finding> selected =
                note -> emphasis.selected().stream().anyMatch(selector -> RuleCatalog.covers(selector, note.ruleId()));
        return new CheckResult(
                review,
                shown,
                emphasis.failing().or(selected),
                statistics,
                quiet,
                emphasis.adopted(),
                coverage,
                terminal::tell);
    }
}
