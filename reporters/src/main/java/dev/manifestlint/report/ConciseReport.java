package dev.manifestlint.report;

import dev.manifestlint.finding.Finding;
import java.io.IOException;
import java.io.Writer;
import java.util.List;

/** One line for each finding, in the form that editors and CI logs parse. */
public final class ConciseReport {
    private ConciseReport() {}

    public static void write(List<Finding> findings, Palette palette, Writer out) throws IOException {
        for (Finding finding : findings) {
            out.write(TerminalEscaping.text(finding.span().toString()) + ": "
                    + palette.level(
                            finding.level(), finding.level().id() + "[" + TerminalEscaping.text(finding.ruleId()) + "]")
                    + ": " + TerminalEscaping.text(finding.message()) + "\n");
        }
    }
}
