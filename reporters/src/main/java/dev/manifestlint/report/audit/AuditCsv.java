package dev.manifestlint.report.audit;

import dev.manifestlint.feature.audit.Audit;
import dev.manifestlint.feature.audit.Request;
import dev.manifestlint.feature.audit.Request.Source;
import dev.manifestlint.report.TerminalEscaping;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.csv.CSVFormat;

/** An audit for a spreadsheet: a row for each component and request, after one for each gap. */
public final class AuditCsv {
    private static final List<String> COLUMNS = List.of(
            "component",
            "format",
            "category",
            "feature",
            "risk",
            "replacement",
            "file",
            "line",
            "included_via",
            "also_at",
            "accepted_by",
            "allowlisted",
            "migration");

    private AuditCsv() {}

    public static void write(AuditView view, Writer out) throws IOException {
        writeRow(COLUMNS, out);
        for (Audit.Gap gap : view.audit().gaps()) {
            writeRow(
                    List.of(
                            gap.path(),
                            "",
                            "unreadable",
                            "",
                            "",
                            gap.problem(),
                            gap.path(),
                            "" + gap.line(),
                            "",
                            "",
                            "",
                            "",
                            ""),
                    out);
        }
        Function<Request, String> listing = view.listing();
        for (Request request : view.audit().requests()) {
            Source first = request.sources().get(0);
            writeRow(
                    List.of(
                            request.component().path(),
                            request.component().format().id(),
                            request.category().id(),
                            request.name(),
                            request.risk(),
                            request.replacement(),
                            first.span().file().path(),
                            "" + first.span().line(),
                            first.chain(),
                            request.joined(
                                    source -> source.span().equals(first.span()) ? "" : Source.line(source.span())),
                            request.joined(Source::acceptance),
                            listing.apply(request),
                            request.component().migration()),
                    out);
        }
    }

    private static void writeRow(List<String> cells, Writer out) throws IOException {
        CSVFormat.RFC4180.printRecord(out, cells.stream().map(AuditCsv::asText).toArray());
    }

    /** A spreadsheet would run a cell that starts like a formula, also after a semicolon where that separates cells. */
    private static String asText(String cell) {
        return TerminalEscaping.line(cell).replaceAll("(^|;)(?=[\\s\"]*+[=+@-])", "$1'");
    }
}
