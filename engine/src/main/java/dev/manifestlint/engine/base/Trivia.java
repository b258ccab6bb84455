package dev.manifestlint.engine.base;

import dev.manifestlint.source.SourceFile;
import dev.manifestlint.source.Span;
import java.util.ArrayList;
import java.util.List;

/** White space and comments in JSON5 text. */
public final class Trivia {
    private Trivia() {}

    /** The offset of the next character that is neither white space nor in a closed comment. */
    public static int skip(String text, int from) {
        int at = from;
        while (at < text.length()) {
            int end = isSpace(text.charAt(at)) ? at + 1 : commentEnd(text, at);
            if (end == at) {
                break;
            }
            at = end;
        }
        return at;
    }

    /** The end of the comment that starts at an offset, or that offset if no closed comment starts there. */
    public static int commentEnd(String text, int at) {
        if (text.charAt(at) != '/') {
            return at;
        }
        if (text.startsWith("/*", at)) {
            int close = text.indexOf("*/", at + 2);
            return close < 0 ? at : close + 2;
        }
        int end = at;
        if (text.startsWith("//", at)) {
            while (end < text.length() && !isLineEnd(text.charAt(end))) {
                end++;
            }
        }
        return end;
    }

    /** The end of the string that starts at an offset, or of the one character there. */
    public static int tokenEnd(String text, int at) {
        int end = isQuote(text.charAt(at)) ? stringEnd(text, at) : -1;
        return end < 0 ? at + 1 : end;
    }

    /** The offset of the last token that starts before {@code limit}, or -1. */
    public static int lastTokenBefore(String text, int limit) {
        int last = -1;
        for (int at = skip(text, 0); at < limit; at = skip(text, tokenEnd(text, at))) {
            last = at;
        }
        return last;
    }

    /** Every comment in a file, in order. */
    public static List<Span> comments(SourceFile file) {
        String text = file.text();
        List<Span> comments = new ArrayList<>();
        for (int at = 0; at < text.length(); ) {
            int end = commentEnd(text, at);
            if (end > at) {
                comments.add(file.span(at, end));
            } else if (text.startsWith("/*", at)) {
                break;
            }
            at = end > at ? end : tokenEnd(text, at);
        }
        return comments;
    }

    /** The offset past the quote that closes the string at {@code start}, or -1 if its line ends first. */
    public static int stringEnd(String text, int start) {
        char quote = text.charAt(start);
        for (int at = start + 1; at < text.length(); at++) {
            char c = text.charAt(at);
            if (c == quote) {
                return at + 1;
            } else if (c == '\\') {
                at += text.startsWith("\r\n", at + 1) ? 2 : 1;
            } else if (c == '\n' || c == '\r') {
                break;
            }
        }
        return -1;
    }

    public static boolean isQuote(char c) {
        return c == '"' || c == '\'';
    }

    public static boolean isSpace(char c) {
        return c < 0x80 ? c == ' ' || (c >= '\t' && c <= '\r') : c == '\uFEFF' || Character.isSpaceChar(c);
    }

    private static boolean isLineEnd(char c) {
        return c == '\n' || c == '\r' || c == 0x2028 || c == 0x2029;
    }
}
