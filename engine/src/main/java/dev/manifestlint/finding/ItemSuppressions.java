package dev.manifestlint.finding;

import dev.manifestlint.engine.base.SuppressionSyntax;
import dev.manifestlint.engine.base.Trivia;
import dev.manifestlint.source.SourceFile;
import dev.manifestlint.source.Span;
import java.util.List;
import java.util.regex.Matcher;

/** Finds the suppression comments that belong to one item of a list, or one member of an object. */
final class ItemSuppressions {
    private ItemSuppressions() {}

    static boolean startsAt(String text, int offset) {
        int end = offset < text.length() ? Trivia.commentEnd(text, offset) : offset;
        Matcher addressed = SuppressionSyntax.ADDRESSED.matcher(text).region(offset, end);
        if (!addressed.lookingAt() || addressed.group("colon") == null) {
            return false;
        }
        // An `ignore-file` belongs to no item.
        Matcher directive = SuppressionSyntax.DIRECTIVE.matcher(text).region(addressed.end(), end);
        return directive.matches() && directive.group("file") == null;
    }

    /** Those above the item and those after it on its last line, in the file's order. */
    static List<Span> around(Span item) {
        String text = item.file().text();
        if (!text.contains("manifest-lint:")) {
            return List.of();
        }
        return Trivia.comments(item.file()).stream()
                .filter(comment ->
                        startsAt(text, comment.start()) && (isAbove(comment, item) || isAfter(comment, item)))
                .toList();
    }

    private static boolean isAbove(Span comment, Span item) {
        return Trivia.skip(item.file().text(), comment.end()) == item.start()
                && startsLine(item.file(), comment.start());
    }

    /** A comment after code covers its whole line, so it stays if another item is on that line. */
    private static boolean isAfter(Span comment, Span item) {
        if (comment.start() < item.end() || comment.line() != item.endLine()) {
            return false;
        }
        SourceFile file = item.file();
        String text = file.text();
        int next = Trivia.skip(text, item.end());
        if (text.startsWith(",", next)) {
            next = Trivia.skip(text, next + 1);
        }
        int before = Trivia.lastTokenBefore(text, item.start());
        // Left directly after an opening bracket, the comment would cover all that the bracket holds.
        return file.lineOf(next) > comment.line()
                && (file.lineOf(before) < comment.line()
                        || (text.charAt(before) == ',' && startsLine(file, before))
                        || "[{".indexOf(text.charAt(before)) >= 0);
    }

    private static boolean startsLine(SourceFile file, int offset) {
        return file.text()
                .substring(file.line(file.lineOf(offset)).start(), offset)
                .isBlank();
    }
}
