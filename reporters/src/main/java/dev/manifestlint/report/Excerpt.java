package dev.manifestlint.report;

import dev.manifestlint.source.Span;

/**
 * The first line of a span, ready to print, with the cells that the span takes.
 *
 * @param indent the cells before the span
 */
record Excerpt(String line, int indent, int width) {
    /** Of a very long line, such as a minified file's, only this much is shown on each side of the span's start. */
    private static final int BEFORE = 120;

    private static final int AFTER = 200;

    static Excerpt of(Span span) {
        String text = span.file().text();
        Span line = span.file().line(span.line());
        int start = Math.min(span.start(), line.end());
        int from = wholeCharacter(text, Math.max(line.start(), start - BEFORE));
        int to = wholeCharacter(text, Math.min(line.end(), start + AFTER));
        String lead = from > line.start() ? "..." : "";
        int indent = TerminalEscaping.width(lead + TerminalEscaping.text(text.substring(from, start)));
        int through = TerminalEscaping.width(lead
                + TerminalEscaping.text(text.substring(from, Math.max(start, Math.min(span.end(), to)))));
        return new Excerpt(
                lead + TerminalEscaping.text(text.substring(from, to)) + (to < line.end() ? "..." : ""),
                indent,
                Math.max(1, through - indent));
    }

    private static int wholeCharacter(String text, int offset) {
        return offset > 0
                        && offset < text.length()
                        && Character.isSurrogatePair(text.charAt(offset - 1), text.charAt(offset))
                ? offset - 1
                : offset;
    }
}
