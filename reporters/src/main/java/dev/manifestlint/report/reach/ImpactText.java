package dev.manifestlint.report.reach;

import dev.manifestlint.feature.impact.Change;
import dev.manifestlint.feature.impact.Impact;
import dev.manifestlint.finding.Level;
import dev.manifestlint.finding.Place;
import dev.manifestlint.report.Palette;
import dev.manifestlint.report.TerminalEscaping;
import java.io.IOException;
import java.io.Writer;

/** What a change grants and takes away, for a terminal. */
public final class ImpactText {
    private ImpactText() {}

    public static void write(Impact impact, Palette palette, Writer out) throws IOException {
        Change previous = null;
        for (Change change : impact.changes()) {
            boolean newRank = previous == null || previous.rank() != change.rank();
            if (newRank) {
                String title = AccessSentences.title(change.rank());
                out.write((previous == null ? "" : "\n")
                        + (change.rank() == Change.Rank.PRIVILEGED_GAIN
                                ? palette.level(Level.ERROR, title)
                                : palette.strong(title))
                        + "\n");
            }
            if (previous == null || newRank || !previous.path().equals(change.path())) {
                out.write("  " + palette.strong(TerminalEscaping.line(change.path())) + "\n");
            }
            String mark = change.kind() == Change.Kind.GAINED ? "+" : change.kind() == Change.Kind.LOST ? "-" : "~";
            out.write("    " + mark + " " + TerminalEscaping.text(AccessSentences.of(change)) + "\n");
            for (Change.Cause cause : change.causes()) {
                out.write("        " + TerminalEscaping.text(AccessSentences.of(cause)) + "\n");
            }
            previous = change;
        }
        out.write(previous == null ? "" : "\n");
        if (!impact.unread().isEmpty()) {
            out.write(palette.level(Level.WARNING, "Not compared") + "\n");
            for (Place place : impact.unread()) {
                out.write("  " + TerminalEscaping.line(AccessSentences.of(place)) + "\n");
            }
            out.write("\n");
        }
        out.write(TerminalEscaping.text(AccessSentences.summary(impact)) + "\n");
    }
}
