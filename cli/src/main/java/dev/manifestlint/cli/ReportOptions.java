package dev.manifestlint.cli;

import dev.manifestlint.engine.review.Review;
import dev.manifestlint.engine.rule.RuleCatalog;
import dev.manifestlint.engine.vfs.NewText;
import dev.manifestlint.finding.Finding;
import dev.manifestlint.report.ConciseReport;
import dev.manifestlint.report.GitHubAnnotations;
import dev.manifestlint.report.JsonReport;
import dev.manifestlint.report.Palette;
import dev.manifestlint.report.Statistics;
import dev.manifestlint.report.TextReport;
import dev.manifestlint.report.sarif.SarifReport;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where the findings of {@code check} go, and in what form. */
final class ReportOptions {
    enum Style {
        TEXT,
        CONCISE,
        SARIF,
        JSON,
        GITHUB
    }

    static final class Styles extends Choices<Style> {
        Styles() {
            super(Style.values(), Choices::lowerCase);
        }
    }

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            converter = Styles.class,
            completionCandidates = Styles.class,
            description = "text, concise, sarif, json or github. Default: by the extension of --output, else text.")
    @Nullable
    Style format;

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

    private @Nullable SarifReport sarif;

    Style style() {
        return format != null
                ? format
                : Extensions.formatOf(
                        output,
                        Map.of("sarif", Style.SARIF, "sarif.json", Style.SARIF, "json", Style.JSON),
                        Style.TEXT);
    }

    /** Lets a slow serialiser get ready while the check runs. */
    void prepare() {
        sarif = style() == Style.SARIF ? new SarifReport() : null;
    }

    void print(Review review, Emphasis emphasis, Terminal terminal) {
        boolean forPeople = style() == Style.TEXT || style() == Style.CONCISE;
        if (output != null || !forPeople) {
            terminal.deliver(output, out -> write(review, emphasis, terminal, out));
        }
        if (output != null || forPeople) {
            terminal.print(out -> writeForPeople(review, emphasis, terminal.palette(), out));
        } else if (statistics) {
            terminal.err().print(statisticsOf(review));
        }
        // Every line of a concise report is a finding.
        if (!quiet && (style() == Style.CONCISE || (output == null && style() == Style.GITHUB))) {
            terminal.tell(TextReport.summary(review, Palette.PLAIN));
        }
        if (format == null && Extensions.formatOf(output, Map.of("html", true), false)) {
            terminal.tell("wrote plain text to " + output + ": only `audit` makes a page");
        }
    }

    /** The patch takes the report's place on standard output. */
    void printDiff(FileRewriter rewrites, List<NewText> changes, Review review, Emphasis emphasis, Terminal terminal) {
        if (output != null) {
            terminal.deliver(output, out -> write(review, emphasis, terminal, out));
        }
        rewrites.printPatch(changes);
        if (!quiet) {
            terminal.tell(TextReport.summary(review, Palette.PLAIN));
        }
    }

    private void write(Review review, Emphasis emphasis, Terminal terminal, Writer out) throws IOException {
        switch (style()) {
            case TEXT, CONCISE -> writeForPeople(review, emphasis, Palette.PLAIN, out);
            case JSON -> JsonReport.write(review, out);
            case GITHUB -> GitHubAnnotations.write(review, out);
            case SARIF -> {
                String cut = Objects.requireNonNull(sarif).write(review, out);
                if (cut != null) {
                    terminal.tell(cut);
                }
            }
        }
    }

    private void writeForPeople(Review review, Emphasis emphasis, Palette palette, Writer out) throws IOException {
        List<Finding> shown =
                quiet ? review.findings().stream().filter(emphasis.failing()).toList() : review.findings();
        TextReport text = new TextReport(out, palette);
        if (statistics) {
            Statistics.write(shown, palette, out);
        } else if (style() == Style.CONCISE) {
            ConciseReport.write(shown, palette, out);
        } else {
            text.write(
                    shown,
                    note -> emphasis.failing().test(note)
                            || emphasis.selected().stream()
                                    .anyMatch(selector -> RuleCatalog.covers(selector, note.ruleId())));
        }
        if (!quiet && style() != Style.CONCISE) {
            text.conclude(review, !statistics, !emphasis.adopted());
        }
    }

    private static String statisticsOf(Review review) {
        StringWriter text = new StringWriter();
        try {
            Statistics.write(review.findings(), Palette.PLAIN, text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }
}
