package dev.manifestlint.finding;

import dev.manifestlint.engine.base.Trivia;
import dev.manifestlint.source.SourceFile;
import dev.manifestlint.source.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Works out the edits that take an item out of a JSON or JSON5 list. Comments stay, except the item's suppressions, which would otherwise pass to the next item. */
final class Removal {
    private Removal() {}

    static List<Edit> of(Span item) {
        SourceFile file = item.file();
        String text = file.text();
        List<Edit> edits = new ArrayList<>();
        int next = Trivia.skip(text, item.end());
        int start = item.start();
        int end = item.end();
        if (!text.startsWith(",", next)) {
            int before = Trivia.lastTokenBefore(text, item.start());
            if (before >= 0 && text.charAt(before) == ',') {
                if (isSpaces(text, before + 1, item.start())) {
                    start = before;
                } else {
                    edits.add(new Edit(file.span(before, before + 1), ""));
                }
            }
        } else if (isSpaces(text, end, next)) {
            end = next + 1;
        } else {
            edits.add(new Edit(file.span(next, next + 1), ""));
        }
        for (Span comment : ItemSuppressions.around(item)) {
            if (comment.start() >= end && isSpaces(text, end, comment.start())) {
                end = comment.end();
            } else {
                edits.add(new Edit(withLayout(file, comment.start(), comment.end()), ""));
            }
        }
        String comments = commentsIn(item);
        boolean widen = comments.isEmpty() && start == item.start();
        edits.add(new Edit(widen ? withLayout(file, start, end) : file.span(start, end), comments));
        edits.sort(Comparator.comparing(Edit::span));
        return edits;
    }

    /** Widens a span over the spaces after it, or over its whole line if nothing else is there. */
    private static Span withLayout(SourceFile file, int start, int end) {
        String text = file.text();
        int lineStart = file.line(file.lineOf(start)).start();
        int lastLine = file.lineOf(end);
        int lineEnd = file.line(lastLine).end();
        if (isSpaces(text, lineStart, start) && isSpaces(text, end, lineEnd) && lastLine < file.lineCount()) {
            return file.span(lineStart, file.line(lastLine + 1).start());
        }
        int wider = end;
        while (text.startsWith(" ", wider)) {
            wider++;
        }
        return file.span(start, wider);
    }

    /** The comments inside an item that are not suppressions, each with the line end and indentation that followed it. */
    private static String commentsIn(Span item) {
        String text = item.file().text();
        StringBuilder kept = new StringBuilder();
        for (int at = item.start(); at < item.end(); ) {
            if (Trivia.commentEnd(text, at) > at) {
                int end = Trivia.commentEnd(text, at);
                while (Trivia.isSpace(text.charAt(end))) {
                    end++;
                }
                if (!ItemSuppressions.startsAt(text, at)) {
                    kept.append(text, at, end);
                }
                at = end;
            } else {
                at = Trivia.tokenEnd(text, at);
            }
        }
        return kept.toString();
    }

    private static boolean isSpaces(String text, int from, int to) {
        for (int i = from; i < to; i++) {
            if (text.charAt(i) != ' ' && text.charAt(i) != '\t') {
                return false;
            }
        }
        return true;
    }
}
