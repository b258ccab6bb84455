package dev.manifestlint.report;

import dev.manifestlint.engine.base.Messages;
import dev.manifestlint.finding.Finding;
import dev.manifestlint.finding.Level;
import dev.manifestlint.finding.Place;
import dev.manifestlint.source.Span;
import java.io.IOException;
import java.io.Writer;
import java.util.StringJoiner;

/** Findings as workflow commands, which GitHub shows on a pull request without any upload. */
public final class GitHubAnnotations {
    private static final int LONGEST_MESSAGE = 4000;

    private GitHubAnnotations() {}

    public static void write(CheckResult result, Writer out) throws IOException {
        for (Finding finding : result.review().findings()) {
            Span span = finding.span();
            String columns =
                    span.line() == span.endLine() ? ",col=" + span.column() + ",endColumn=" + span.endColumn() : "";
            out.write("::"
                    + (finding.level() == Level.NOTE
                            ? "notice"
                            : finding.level().id())
                    + " file=" + property(span.file().path()) + ",line=" + span.line() + ",endLine=" + span.endLine()
                    + columns
                    + ",title=" + property(finding.ruleId()) + "::" + data(messageOf(finding)) + "\n");
        }
    }

    private static String messageOf(Finding finding) {
        StringJoiner lines = new StringJoiner("\n")
                .add(TerminalEscaping.text(finding.message()))
                .add(TerminalEscaping.text(finding.help()));
        for (Place place : finding.flow().isEmpty() ? finding.related() : finding.flow()) {
            lines.add(TerminalEscaping.text(place.span() + ": " + place.label()));
        }
        return Messages.shorten(lines.toString(), LONGEST_MESSAGE);
    }

    private static String data(String text) {
        return text.replace("%", "%25").replace("\r", "%0D").replace("\n", "%0A");
    }

    private static String property(String text) {
        return TerminalEscaping.text(data(text)).replace(":", "%3A").replace(",", "%2C");
    }
}
