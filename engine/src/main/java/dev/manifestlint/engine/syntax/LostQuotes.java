package dev.manifestlint.engine.syntax;

import dev.manifestlint.engine.base.Trivia;

/**
 * Guesses where a string with a missing quote was meant to start and end. Otherwise the rest of the line would be
 * misread, with strings taken for code and code for strings.
 */
final class LostQuotes {
    /** How far a guess looks ahead, which keeps lexing linear on a very long line. */
    private static final int LOOKAHEAD = 400;

    private LostQuotes() {}

    /** Whether the quote that seems to close a string really opens the next, as in {@code "a, from: "parent"}. */
    static boolean endsAtNextOpeningQuote(String text, int start, int end) {
        if (end == text.length() || Trivia.isSpace(text.charAt(end)) || endsValue(text, end)) {
            return false;
        }
        String content = text.substring(start + 1, end - 1).stripTrailing();
        return content.contains(" //")
                || (!content.isEmpty() && ",:[{".indexOf(content.charAt(content.length() - 1)) >= 0);
    }

    /**
     * Where an unclosed string ends: at the first punctuation that is followed by a new entry or the end of the line.
     */
    static int unclosedEnd(String text, int start, boolean mayBeKey) {
        int at = start + 1;
        while (!endsLine(text, at)) {
            int next = at;
            while (!endsLine(text, next) && " \t,:[]{}".indexOf(text.charAt(next)) >= 0) {
                next++;
            }
            String run = text.substring(at, next).strip();
            boolean afterKey = mayBeKey && run.startsWith(":") && !text.startsWith("://", at);
            boolean afterValue = !run.isEmpty() && ",]}".indexOf(run.charAt(0)) >= 0;
            boolean atLineEnd = endsLine(text, next) || (next > at && text.startsWith(" //", next - 1));
            if (atLineEnd || ((afterKey || afterValue) && startsEntry(text, next))) {
                return at;
            }
            at = Math.max(next, at + 1);
        }
        return at;
    }

    /** The end of a string whose opening quote belongs at {@code start}, or -1 if there is no sign of one. */
    static int unopenedEnd(String text, int start, boolean afterColon) {
        boolean likeComment = text.startsWith("//", start);
        int word = Json5Tokens.wordEnd(text, start);
        if (!afterColon && text.startsWith(":", word) && !text.startsWith("://", word)) {
            return -1;
        }
        for (int at = start + 1; at < start + LOOKAHEAD && !endsLine(text, at); at++) {
            char c = text.charAt(at);
            char before = text.charAt(at - 1);
            if (Trivia.isQuote(c)) {
                boolean opensAnother = " \t,:[{".indexOf(before) >= 0 || (likeComment && at == start + 2);
                return !opensAnother && endsValue(text, at + 1) ? at + 1 : -1;
            } else if (likeComment ? c == ' ' : startsComment(text, at) && " \t,".indexOf(before) >= 0) {
                break;
            }
        }
        return -1;
    }

    /** The real end of a string that seems to end at {@code end} but runs on, as in {@code "a "b" c"}; or -1. */
    static int overquotedEnd(String text, int end) {
        char quote = text.charAt(end - 1);
        int word = Json5Tokens.wordEnd(text, end);
        if (text.startsWith(String.valueOf(quote), end) && endsValue(text, end + 1)) {
            return end + 1;
        } else if (word == end || text.startsWith(":", word)) {
            return -1;
        }
        for (int at = word; at < end + LOOKAHEAD && !endsLine(text, at); at++) {
            if (text.charAt(at) == quote && endsValue(text, at + 1)) {
                return at + 1;
            }
        }
        return -1;
    }

    static int lineEnd(String text, int from) {
        int at = from;
        while (!endsLine(text, at)) {
            at++;
        }
        return at;
    }

    static boolean startsComment(String text, int at) {
        return text.startsWith("//", at) || text.startsWith("/*", at);
    }

    private static boolean startsEntry(String text, int at) {
        int word = Json5Tokens.wordEnd(text, at);
        return Trivia.isQuote(text.charAt(at))
                || (word > at && text.startsWith(":", word))
                || Json5Tokens.isLiteral(text.substring(at, word));
    }

    private static boolean endsValue(String text, int from) {
        int at = from;
        while (text.startsWith(" ", at) || text.startsWith("\t", at)) {
            at++;
        }
        return endsLine(text, at) || ",:]}".indexOf(text.charAt(at)) >= 0 || text.startsWith("// ", at);
    }

    private static boolean endsLine(String text, int at) {
        return at >= text.length() || text.charAt(at) == '\n' || text.charAt(at) == '\r';
    }
}
