package dev.manifestlint.report;

import dev.manifestlint.engine.base.Messages;
import dev.manifestlint.engine.review.Review;
import dev.manifestlint.finding.Finding;
import dev.manifestlint.finding.Fix;
import dev.manifestlint.finding.Level;
import dev.manifestlint.finding.Place;
import dev.manifestlint.source.Span;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Predicate;

/** Findings for people, in the manner of rustc. */
public final class TextReport {
    private static final int MOST_RELATED = 12;
    private static final int MOST_NOTES = 5;
    private static final int SHORT_REPORT = 10;

    private final Writer out;
    private final Palette palette;
    private String gutter = "";

    private TextReport(Writer out, Palette palette) {
        this.out = out;
        this.palette = palette;
    }

    public static void write(CheckResult result, Palette palette, Writer out) throws IOException {
        TextReport report = new TextReport(out, palette);
        if (result.statistics()) {
            out.write(Statistics.table(result.shown(), palette));
        } else {
            report.write(result.shown(), result.unfolded());
        }
        if (!result.quiet()) {
            report.conclude(result.review(), !result.statistics(), !result.adopted());
            out.write(result.coverage().isEmpty() ? "" : result.coverage() + "\n");
        }
    }

    /** A rule's notes are folded into one line when they are many, except those that are {@code wanted}. */
    private void write(List<Finding> findings, Predicate<Finding> wanted) throws IOException {
        Map<String, Integer> folded =
                Statistics.countsOf(findings.stream().filter(wanted.negate()).toList(), Level.NOTE);
        folded.values().removeIf(count -> count <= MOST_NOTES);
        for (Finding finding : findings) {
            if (finding.level() != Level.NOTE || !folded.containsKey(finding.ruleId()) || wanted.test(finding)) {
                write(finding);
            }
        }
        for (Map.Entry<String, Integer> rule : folded.entrySet()) {
            String id = TerminalEscaping.text(rule.getKey());
            out.write(palette.level(Level.NOTE, "note[" + id + "]") + ": " + rule.getValue()
                    + " notes are not shown; `--select " + id + "` shows them.\n");
        }
        out.write(folded.isEmpty() ? "" : "\n");
    }

    /** Ends with the summary. Before it, a long report may get counts by rule, and after it, advice on how to start. */
    private void conclude(Review review, boolean counts, boolean advice) throws IOException {
        boolean isLong = review.findings().size() > SHORT_REPORT;
        if (isLong && counts) {
            out.write(Statistics.table(review.findings(), palette) + "\n");
        }
        out.write(summary(review, palette) + "\n");
        if (isLong && advice) {
            out.write(
                    "To fail only on new findings, use `--since HEAD`, or accept these with `--write-baseline FILE`.\n");
        }
    }

    private void write(Finding finding) throws IOException {
        List<Place> related = finding.related()
                .subList(0, Math.min(MOST_RELATED, finding.related().size()));
        int widest = finding.span().line();
        for (Place place : related) {
            widest = Math.max(widest, place.span().line());
        }
        gutter = " ".repeat(String.valueOf(widest).length());
        out.write(palette.level(
                        finding.level(), finding.level().id() + "[" + TerminalEscaping.text(finding.ruleId()) + "]")
                + palette.strong(": " + TerminalEscaping.text(finding.message())) + "\n");
        show(finding.span(), width -> palette.level(finding.level(), "^".repeat(width)), "");
        for (Place place : related) {
            show(place.span(), width -> palette.frame("-".repeat(width)), TerminalEscaping.text(place.label()));
        }
        if (related.size() < finding.related().size()) {
            remark("note", Messages.count(finding.related().size() - related.size(), "more related place"));
        }
        for (Place hop : finding.flow()) {
            remark("route", hop.span() + ": " + hop.label());
        }
        remark("help", finding.help());
        Fix fix = finding.fix();
        if (fix != null && fix.safe()) {
            remark("fix", fix.description() + " (applied by --fix)");
        }
        out.write("\n");
    }

    private void show(Span span, IntFunction<String> underline, String label) throws IOException {
        boolean hasText = !span.file().text().isEmpty();
        String suffix = hasText || label.isEmpty() ? "" : ": " + label;
        out.write(gutter + palette.frame("-->") + " " + TerminalEscaping.text(span.toString()) + suffix + "\n");
        if (hasText) {
            Excerpt excerpt = Excerpt.of(span);
            String number = String.valueOf(span.line());
            String bar = gutter + " " + palette.frame("|");
            out.write(bar + "\n" + gutter.substring(number.length()) + palette.frame(number + " |") + " "
                    + excerpt.line() + "\n");
            out.write(bar + " " + " ".repeat(excerpt.indent()) + underline.apply(excerpt.width())
                    + (label.isEmpty() ? "" : " " + palette.frame(label)) + "\n");
        }
    }

    private void remark(String kind, String text) throws IOException {
        out.write(gutter + " " + palette.frame("=") + " " + palette.strong(kind + ":") + " "
                + TerminalEscaping.text(text) + "\n");
    }

    /** One line, such as "2 errors, 1 note in 5 files checked." */
    public static String summary(Review review, Palette palette) {
        List<String> counts = new ArrayList<>();
        for (Level level : List.of(Level.ERROR, Level.WARNING, Level.NOTE)) {
            if (review.count(level) > 0) {
                counts.add(palette.level(level, Messages.count(review.count(level), level.id())));
            }
        }
        int fixable = 0;
        for (Finding finding : review.findings()) {
            Fix fix = finding.fix();
            fixable += fix != null && fix.safe() ? 1 : 0;
        }
        int old = 0;
        for (Review.Silenced silenced : review.silenced()) {
            old += silenced.means() == Review.Means.SINCE ? 1 : 0;
        }
        int accepted = review.silenced().size() - old;
        int excluded = review.excluded();
        return "Checked " + Messages.count(review.files(), "file")
                + (excluded == 0 ? "" : " (" + excluded + " more excluded)") + ": "
                + (counts.isEmpty()
                        ? palette.good(review.onlyNew() ? "no new findings" : "no findings")
                        : String.join(", ", counts))
                + "."
                + (old == 0 ? "" : " " + old + " already there.")
                + (accepted == 0 ? "" : " " + accepted + " suppressed or baselined.")
                + (fixable == 0 ? "" : " " + fixable + " can be fixed with --fix.");
    }
}
