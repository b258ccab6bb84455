package dev.manifestlint.report.audit;

import dev.manifestlint.report.TerminalEscaping;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.stream.IntStream;

/** An audit for a CI job's summary. */
public final class AuditMarkdown {
    /** GitHub drops a summary of more than 1 MiB. */
    private static final int MOST_ROWS = 200;

    private AuditMarkdown() {}

    public static void write(AuditView view, Writer out) throws IOException {
        out.write("# Sandbox audit\n\n");
        for (AuditView.Figure figure : view.figures()) {
            out.write("- **" + figure.value() + "** " + figure.label() + "\n");
        }
        for (AuditView.Table table : view.tables()) {
            out.write("\n## " + table.title() + "\n"
                    + (table.notes().isEmpty() ? "" : "\n" + String.join(" ", table.notes()) + "\n"));
            if (table.rows().isEmpty()) {
                continue;
            }
            out.write("\n" + row(table.columns()));
            out.write(row(IntStream.range(0, table.columns().size())
                    .mapToObj(i -> table.isNumeric(i) ? "--:" : "---")
                    .toList()));
            for (List<String> cells :
                    table.texts().subList(0, Math.min(MOST_ROWS, table.rows().size()))) {
                out.write(row(cells.stream().map(AuditMarkdown::escape).toList()));
            }
            if (table.rows().size() > MOST_ROWS) {
                out.write("\n" + (table.rows().size() - MOST_ROWS) + " more rows are in the other formats.\n");
            }
        }
    }

    private static String row(List<String> cells) {
        return "| " + String.join(" | ", cells) + " |\n";
    }

    /** An underscore inside a word is no emphasis, so names stay readable. A bare URL is kept from becoming a link. */
    private static String escape(String text) {
        return TerminalEscaping.text(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replaceAll("[\\\\`*\\[\\]|~$@]|(?<![A-Za-z0-9])_|_(?![A-Za-z0-9])|(?<=https?):|(?<=www)\\.", "\\\\$0");
    }
}
