package dev.manifestlint.engine.input.build;

import dev.manifestlint.engine.base.Limits;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Scans a GN or Bazel file. It creates no token objects, because a run may read thousands of these files. */
final class BuildScanner {
    static final char END = 0;

    private final String text;
    private final char[] chars;
    private int at;
    private int depth;

    /** How many more characters loops may read again, which keeps nested loops from taking exponential time. */
    private long repeatable;

    BuildScanner(String text) {
        this.text = text;
        this.repeatable = Limits.MEBIBYTE + 4L * text.length();
        // A NUL in the text ends it early, and the padding saves a test of the length at every step.
        this.chars = new char[text.length() + 3];
        text.getChars(0, text.length(), chars, 0);
    }

    /** The first character of the next token. */
    char peek() {
        char[] all = chars;
        int i = at;
        while (true) {
            char next = all[i];
            if (next == '#') {
                i = endOfLine(i);
            } else if (next <= ' ' && next != END) {
                i++;
            } else {
                at = i;
                return next;
            }
        }
    }

    /** The character after {@link #peek}'s. */
    char second() {
        return chars[at + 1];
    }

    boolean isAt(String word) {
        peek();
        return text.startsWith(word, at) && !isWordPart(chars[at + word.length()]);
    }

    int offset() {
        return at;
    }

    boolean take(char expected) {
        boolean found = peek() == expected;
        at += found ? 1 : 0;
        return found;
    }

    boolean take(String word) {
        boolean found = isAt(word);
        at += found ? word.length() : 0;
        return found;
    }

    /** Passes a closing bracket of any kind, so that a mismatched one ends its group too. Also true at the end. */
    boolean takeClosing() {
        return take(')') || take(']') || take('}') || peek() == END;
    }

    /** Passes {@code name =} if that comes next, and returns the name. */
    @Nullable
    String takeArgumentName() {
        if (!isWordPart(peek())) {
            return null;
        }
        int start = at;
        String name = word();
        if (peek() == '=' && second() != '=') {
            at++;
            return name;
        }
        at = start;
        return null;
    }

    /** Whether a bracket follows with no space before it. After a space it may start a new statement. */
    boolean isAtIndex() {
        return peek() == '[' && at > 0 && chars[at - 1] > ' ';
    }

    /** Moves to the next comma, closing bracket or one of some words. Returns whether anything lay before that. */
    boolean skipUntil(String... words) {
        boolean skipped = false;
        for (char next = peek(); next != END && ",)]}".indexOf(next) < 0; next = peek()) {
            if (Arrays.stream(words).anyMatch(this::isAt)) {
                break;
            } else if (isWordPart(next)) {
                word();
            } else {
                skip();
            }
            skipped = true;
        }
        return skipped;
    }

    /** Enters a nested construct, unless the nesting is too deep. */
    boolean descend() {
        boolean allowed = depth < Limits.NESTING;
        depth += allowed ? 1 : 0;
        return allowed;
    }

    void ascend() {
        depth--;
    }

    /** Whether a stretch of this length may be read so many more times. If so, that is counted. */
    boolean mayRepeat(int length, int times) {
        long cost = (length + 1L) * times;
        boolean allowed = cost <= repeatable;
        repeatable -= allowed ? cost : 0;
        return allowed;
    }

    void moveTo(int offset) {
        at = offset;
    }

    static boolean isWordPart(char c) {
        return (c >= 'a' && c <= 'z') || c == '_' || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9') || c == '.';
    }

    /** A name, with its dots, or a number. */
    String word() {
        int start = at;
        while (isWordPart(chars[at])) {
            at++;
        }
        return text.substring(start, at);
    }

    /** What stands between the quotes; null if it has an escape, triple quotes or no end. */
    @Nullable
    String string() {
        int start = at;
        return skipString() ? text.substring(start + 1, at - 1) : null;
    }

    /** Passes a token, or a bracket with all that it holds. */
    void skip() {
        int open = 0;
        do {
            char next = peek();
            if (next == END) {
                return;
            } else if (next == '"' || next == '\'') {
                skipString();
            } else {
                at++;
                if (next == '{' || next == '(' || next == '[') {
                    open++;
                } else if (next == '}' || next == ')' || next == ']') {
                    open--;
                }
            }
        } while (open > 0);
    }

    private boolean skipString() {
        char[] all = chars;
        char quote = all[at];
        if (all[at + 1] == quote && all[at + 2] == quote) {
            int close = text.indexOf(text.substring(at, at + 3), at + 3);
            at = close < 0 ? text.length() : close + 3;
            return false;
        }
        boolean plain = true;
        int i = at + 1;
        for (char next = all[i]; next != quote; next = all[++i]) {
            if (next == END || next == '\n') {
                at = i;
                return false;
            } else if (next == '\\' && all[i + 1] != END) {
                plain = false;
                i++;
            }
        }
        at = i + 1;
        return plain;
    }

    private int endOfLine(int from) {
        int end = text.indexOf('\n', from);
        return end < 0 ? text.length() : end;
    }
}
