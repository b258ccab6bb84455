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
import java.util.function.IntFunction;

/** Findings for people, in the manner of rustc. */
public final class TextReport {
    private static final int MOST_RELATED = 12;

    private final Writer out;
    private final Palette palette;
    private String gutter = "";

    public TextReport(Writer out, Palette palette) {
        this.out = out;
        this.palette = palette;
    }

    public void write(Review review) throws IOException {
        for (Finding finding : review.findings()) {
            write(finding);
        }
        out.write(summary(review, palette) + "\n");
    }

    private void write(Finding finding) throws IOException {
        List<Place> related = finding.related()
                .subList(0, Math.min(MOST_RELATED, finding.related().size()));
        int widest = finding.span().line();
        for (Place place : related) {
            widest = Math.max(widest, place.span().line());
        }
        gutter = " ".repeat(String.valueOf(widest).length());
        out.write(palette.level(finding.level(), finding.level().id() + "[" + Inert.text(finding.ruleId()) + "]")
                + palette.strong(": " + Inert.text(finding.message())) + "\n");
        show(finding.span(), width -> palette.level(finding.level(), "^".repeat(width)), "");
        for (Place place : related) {
            show(place.span(), width -> palette.frame("-".repeat(width)), Inert.text(place.label()));
        }
        if (related.size() < finding.related().size()) {
            remark("note", Messages.count(finding.related().size() - related.size(), "more related place"));
        }
        for (Place step : finding.flow()) {
            remark("route", step.span() + ": " + step.label());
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
        out.write(gutter + palette.frame("-->") + " " + Inert.text(span.toString()) + suffix + "\n");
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
        out.write(gutter + " " + palette.frame("=") + " " + palette.strong(kind + ":") + " " + Inert.text(text) + "\n");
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
        int excluded = review.excluded();
        return "Checked " + Messages.count(review.files(), "file")
                + (excluded == 0 ? "" : " (" + excluded + " more excluded)") + ": "
                + (counts.isEmpty() ? palette.good("no findings") : String.join(", ", counts)) + "."
                + (review.silenced().isEmpty() ? "" : " " + review.silenced().size() + " suppressed or baselined.")
                + (fixable == 0 ? "" : " " + fixable + " can be fixed with --fix.");
    }
}
