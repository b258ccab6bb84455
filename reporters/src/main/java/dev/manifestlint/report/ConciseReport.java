package dev.manifestlint.report;

import dev.manifestlint.finding.Finding;
import java.io.IOException;
import java.io.Writer;

/** One line for each finding, in the form that editors and CI logs parse. */
public final class ConciseReport {
    private ConciseReport() {}

    public static void write(CheckResult result, Palette palette, Writer out) throws IOException {
        if (result.statistics()) {
            out.write(Statistics.table(result.shown(), palette));
            return;
        }
        for (Finding finding : result.shown()) {
            out.write(TerminalEscaping.text(finding.span().toString()) + ": "
                    + palette.level(
                            finding.level(), finding.level().id() + "[" + TerminalEscaping.text(finding.ruleId()) + "]")
                    + ": " + TerminalEscaping.text(finding.message()) + "\n");
        }
    }
}
