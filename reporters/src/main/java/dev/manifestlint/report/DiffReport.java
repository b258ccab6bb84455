package dev.manifestlint.report;

import com.github.difflib.DiffUtils;
import com.github.difflib.UnifiedDiffUtils;
import dev.manifestlint.engine.fix.Repairs;
import dev.manifestlint.source.SourceFile;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Fixes as a unified diff that {@code git apply} takes. */
public final class DiffReport {
    private static final int CONTEXT_LINES = 3;
    private static final String NO_FINAL_NEWLINE = "\n\\ No newline at end of file";

    private DiffReport() {}

    /** {@code inert} is for a terminal or log, where being harmless matters more than being exact. */
    public static void write(List<Repairs.Change> changes, boolean inert, Writer out) throws IOException {
        for (Repairs.Change change : changes) {
            SourceFile file = change.original();
            String mark = file.encoding().byteOrderMark() && !inert ? "\uFEFF" : "";
            List<String> before = linesOf(mark + file.text());
            List<String> diff = UnifiedDiffUtils.generateUnifiedDiff(
                    "a/" + file.path(),
                    "b/" + file.path(),
                    before,
                    DiffUtils.diff(before, linesOf(mark + change.text())),
                    CONTEXT_LINES);
            for (String line : diff) {
                out.write((inert ? line.lines().map(Inert::line).collect(Collectors.joining("\n")) : line) + "\n");
            }
        }
    }

    private static List<String> linesOf(String text) {
        List<String> lines = new ArrayList<>(List.of(text.split("\n", -1)));
        String last = lines.remove(lines.size() - 1);
        if (!last.isEmpty()) {
            lines.add(last + NO_FINAL_NEWLINE);
        }
        return lines;
    }
}
