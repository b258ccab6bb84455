package dev.manifestlint.report.audit;

import dev.manifestlint.finding.Level;
import dev.manifestlint.report.Palette;
import dev.manifestlint.report.TerminalEscaping;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** An audit for a terminal. */
public final class AuditText {
    private static final int WIDEST_PADDING = 90;

    private AuditText() {}

    public static void write(AuditView view, Palette palette, Writer out) throws IOException {
        out.write(palette.strong("Sandbox audit") + "\n");
        for (AuditView.Figure figure : view.figures()) {
            out.write(String.format(Locale.ROOT, "%8d %s", figure.value(), figure.label()) + "\n");
        }
        for (AuditView.Table table : view.tables()) {
            boolean alarming = view.gaps().contains(table);
            out.write("\n" + (alarming ? palette.level(Level.ERROR, table.title()) : palette.strong(table.title()))
                    + "\n");
            for (String note : table.notes()) {
                out.write("  " + note + "\n");
            }
            if (!table.rows().isEmpty()) {
                writeRows(table, palette, out);
            }
        }
    }

    private static void writeRows(AuditView.Table table, Palette palette, Writer out) throws IOException {
        List<List<String>> rows = Stream.concat(Stream.of(table.columns()), table.texts().stream())
                .map(row -> row.stream().map(TerminalEscaping::line).toList())
                .toList();
        int[] widths = IntStream.range(0, table.columns().size())
                .map(i -> Math.min(
                        WIDEST_PADDING,
                        rows.stream().mapToInt(row -> row.get(i).length()).max().orElse(0)))
                .toArray();
        List<Boolean> numeric =
                IntStream.range(0, widths.length).mapToObj(table::isNumeric).toList();
        for (int number = 0; number < rows.size(); number++) {
            StringBuilder line = new StringBuilder();
            for (int i = 0; i < widths.length; i++) {
                String cell = rows.get(number).get(i);
                String padding = " ".repeat(Math.max(0, widths[i] - cell.length()));
                line.append("  ").append(numeric.get(i) ? padding + cell : cell + padding);
            }
            out.write((number == 0
                            ? palette.frame(line.toString().stripTrailing())
                            : line.toString().stripTrailing()) + "\n");
        }
    }
}
