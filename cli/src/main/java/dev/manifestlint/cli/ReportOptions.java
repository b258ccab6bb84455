package dev.manifestlint.cli;

import dev.manifestlint.engine.fix.Repairs;
import dev.manifestlint.engine.review.Review;
import dev.manifestlint.report.DiffReport;
import dev.manifestlint.report.GitHubAnnotations;
import dev.manifestlint.report.JsonReport;
import dev.manifestlint.report.Palette;
import dev.manifestlint.report.TextReport;
import dev.manifestlint.report.sarif.SarifReport;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where the findings of {@code check} go, and in what form. */
final class ReportOptions {
    enum Style {
        TEXT,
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
            description = "text (default), sarif, json or github.")
    Style style = Style.TEXT;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write the report here; the text report is still printed.")
    @Nullable
    Path output;

    private @Nullable SarifReport sarif;

    /** Lets a slow serialiser get ready while the check runs. */
    void prepare() {
        sarif = style == Style.SARIF ? new SarifReport() : null;
    }

    void print(Review review, Terminal terminal) {
        terminal.deliver(
                output, out -> write(review, output == null ? terminal.palette() : Palette.PLAIN, terminal, out));
        if (output != null) {
            terminal.print(out -> new TextReport(out, terminal.palette()).write(review));
        } else if (style == Style.GITHUB) {
            terminal.tell(TextReport.summary(review, Palette.PLAIN));
        }
    }

    /** The patch takes the report's place on standard output. */
    void printDiff(List<Repairs.Change> changes, Review review, Terminal terminal) {
        if (output != null) {
            terminal.deliver(output, out -> write(review, Palette.PLAIN, terminal, out));
        }
        boolean inert = terminal.outIsTerminal() || terminal.environment().containsKey("GITHUB_ACTIONS");
        terminal.print(out -> DiffReport.write(changes, inert, out));
        terminal.tell(TextReport.summary(review, Palette.PLAIN));
    }

    private void write(Review review, Palette palette, Terminal terminal, Writer out) throws IOException {
        switch (style) {
            case TEXT -> new TextReport(out, palette).write(review);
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
}
