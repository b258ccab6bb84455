package dev.manifestlint.report.coverage;

import dev.manifestlint.engine.base.Messages;
import dev.manifestlint.feature.coverage.Coverage;
import dev.manifestlint.feature.coverage.UnreadPart;
import dev.manifestlint.report.Palette;
import dev.manifestlint.report.TerminalEscaping;
import dev.manifestlint.source.Span;
import java.io.IOException;
import java.io.Writer;
import java.util.List;

/** The unverified uses by cause, for a terminal. */
public final class CoverageText {
    private static final int MOST_PLACES = 10;
    private static final int MOST_USES = 3;

    private CoverageText() {}

    public static void write(Coverage coverage, Palette palette, Writer out) throws IOException {
        for (Coverage.Group group : coverage.groups()) {
            out.write(palette.strong(Messages.count(group.size(), "use") + ": "
                            + group.reason().description() + " ("
                            + group.reason().id() + ")")
                    + "\n");
            for (Coverage.Obstacle obstacle : first(group.obstacles(), MOST_PLACES)) {
                line(
                        out,
                        "  ",
                        Messages.count(obstacle.uses().size(), "use") + " at "
                                + obstacle.manifest().path() + ". " + obstacle.remedy());
                for (Coverage.Unverified use : first(obstacle.uses(), MOST_USES)) {
                    line(out, "    ", where(use.span()) + ": " + use.type() + " `" + use.name() + "`");
                }
                if (obstacle.uses().size() > MOST_USES) {
                    line(out, "    ", "and " + (obstacle.uses().size() - MOST_USES) + " more");
                }
            }
            endList(out, group.obstacles().size());
        }
        if (!coverage.unread().isEmpty()) {
            out.write(palette.strong("Not read, so there may be more uses") + "\n");
            for (UnreadPart part : first(coverage.unread(), MOST_PLACES)) {
                line(out, "  ", where(part.place().span()) + ": " + part.place().label() + ". " + part.remedy());
            }
            endList(out, coverage.unread().size());
        }
        int unread = coverage.unread().size();
        out.write(
                coverage.uses() + unread == 0
                        ? "No CML component here has a use.\n"
                        : "Verified " + coverage.verified() + " of " + Messages.count(coverage.uses(), "use")
                                + (unread == 0 ? "" : ", with " + Messages.count(unread, "place") + " not read") + ": "
                                + coverage.percent() + "%.\n");
    }

    /** The last line of a whole check; empty if there is no use to speak of. */
    public static String summary(Coverage coverage) {
        int unverified = coverage.unverified().size();
        int unread = coverage.unread().size();
        if (coverage.uses() == 0 && unread == 0) {
            return "";
        }
        return unverified + " of " + Messages.count(coverage.uses(), "use") + " went unverified"
                + (unread == 0 ? "" : ", and " + Messages.count(unread, "unread place") + " may hold more")
                + (unverified + unread == 0 ? "." : "; `manifest-lint coverage` says why.");
    }

    private static void endList(Writer out, int places) throws IOException {
        if (places > MOST_PLACES) {
            line(
                    out,
                    "  ",
                    "and " + Messages.count(places - MOST_PLACES, "more place") + "; `--format json` lists them all");
        }
        out.write("\n");
    }

    private static <T> List<T> first(List<T> items, int most) {
        return items.subList(0, Math.min(most, items.size()));
    }

    private static String where(Span span) {
        return span.file().path() + ":" + span.line();
    }

    private static void line(Writer out, String indent, String text) throws IOException {
        out.write(indent + TerminalEscaping.line(text) + "\n");
    }
}
