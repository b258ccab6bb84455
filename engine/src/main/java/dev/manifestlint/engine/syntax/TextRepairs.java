package dev.manifestlint.engine.syntax;

import dev.manifestlint.engine.base.Trivia;
import dev.manifestlint.fact.input.SyntaxError;
import dev.manifestlint.source.SourceFile;
import dev.manifestlint.source.Span;
import java.util.Arrays;
import java.util.List;

/**
 * Repairs merge conflicts, Markdown fences and curly quotes, so that the rest of a file can still be checked. Every
 * character keeps its offset.
 */
final class TextRepairs {
    private static final String CURLY_DOUBLE = "“”„";
    private static final String CURLY_SINGLE = "‘’";

    private TextRepairs() {}

    /** Returns the file's text repaired, adding a fact for each cause. */
    static String apply(SourceFile file, List<Object> causes) {
        char[] text = ConflictMarkers.blankOut(file, causes).toCharArray();
        blankFences(file, text, causes);
        straightenQuotes(file, text, causes);
        return new String(text);
    }

    private static void blankFences(SourceFile file, char[] text, List<Object> causes) {
        boolean reported = false;
        for (int number = 1; number <= file.lineCount(); number++) {
            Span line = file.line(number);
            if (file.text().startsWith("```", line.start())) {
                Arrays.fill(text, line.start(), line.end(), ' ');
                if (!reported) {
                    causes.add(new SyntaxError(
                            line,
                            "The file has a Markdown code fence, as if pasted from a page.",
                            "Delete the lines of backquotes."));
                }
                reported = true;
            }
        }
    }

    /** Curly quotes inside a comment or a properly quoted string are ordinary text, and stay. */
    private static void straightenQuotes(SourceFile file, char[] text, List<Object> causes) {
        String before = new String(text);
        int first = -1;
        for (int at = Trivia.skip(before, 0); at < text.length && !before.startsWith("/*", at); ) {
            char quote = straight(text[at]);
            int end = Trivia.tokenEnd(before, at);
            if (Trivia.isQuote(quote) && (end == at + 1 || closesWithCurlyQuote(before, at, end))) {
                int close = at + 1;
                while (close < text.length && straight(text[close]) != quote && text[close] != '\n') {
                    close++;
                }
                if (close < text.length && text[close] != '\n') {
                    first = first >= 0 ? first : text[at] == quote ? close : at;
                    text[at] = quote;
                    text[close] = quote;
                }
                end = Math.min(close + 1, text.length);
            }
            at = Trivia.skip(before, end);
        }
        if (first >= 0) {
            causes.add(new SyntaxError(
                    file.span(first, first + 1),
                    "The file has curly quotes, as a word processor types them, where straight ones belong.",
                    "Replace each with `\"`, here and further on."));
        }
    }

    /** Whether a string really ends at a curly quote, and its apparent closing quote opens the next string. */
    private static boolean closesWithCurlyQuote(String text, int start, int end) {
        int next = Trivia.skip(text, end);
        if (next == text.length() || ",:]}".indexOf(text.charAt(next)) >= 0) {
            return false;
        }
        return text.substring(start + 1, end - 1).chars().anyMatch(c -> straight((char) c) == text.charAt(start));
    }

    private static char straight(char c) {
        if (CURLY_DOUBLE.indexOf(c) >= 0) {
            return '"';
        }
        return CURLY_SINGLE.indexOf(c) >= 0 ? '\'' : c;
    }
}
