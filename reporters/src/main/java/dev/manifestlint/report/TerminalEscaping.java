package dev.manifestlint.report;

/** Makes text from a manifest harmless to a terminal and to a CI log. */
public final class TerminalEscaping {
    private static final int TAB_WIDTH = 4;

    private TerminalEscaping() {}

    /** The text on one line, with control characters escaped. To start a line with it, use {@link #line}. */
    public static String text(String text) {
        if (isPlain(text)) {
            return text;
        }
        StringBuilder safe = new StringBuilder(text.length() + 16);
        text.codePoints().forEach(c -> {
            if (c == '\t') {
                safe.append(" ".repeat(TAB_WIDTH));
            } else if (acts(c)) {
                safe.append(c == '\n' ? "\\n" : c == '\r' ? "\\r" : "\\u{" + Integer.toHexString(c) + "}");
            } else {
                safe.appendCodePoint(c);
            }
        });
        // The older form of a GitHub workflow command is honoured anywhere in a line.
        return safe.toString().replace("##[", "##\\[");
    }

    /** The same, for a whole line, which must not start like a workflow command either. */
    public static String line(String text) {
        String safe = text(text);
        return safe.stripLeading().startsWith("::") ? safe.replaceFirst("::", "\\\\::") : safe;
    }

    private static boolean isPlain(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < ' ' || text.charAt(i) > '~') {
                return false;
            }
        }
        return !text.contains("##[");
    }

    /** Control characters, and those that reorder or hide the text around them. */
    static boolean acts(int codePoint) {
        return switch (Character.getType(codePoint)) {
            case Character.CONTROL, Character.LINE_SEPARATOR, Character.PARAGRAPH_SEPARATOR, Character.SURROGATE ->
                true;
            case Character.FORMAT -> codePoint != 0x200C && codePoint != 0x200D;
            default -> false;
        };
    }

    /** How many terminal cells escaped text takes. */
    static int width(String text) {
        int width = 0;
        for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
            int c = text.codePointAt(i);
            width += c < 0x300 ? 1 : isCombining(c) ? 0 : isWide(c) ? 2 : 1;
        }
        return width;
    }

    private static boolean isCombining(int c) {
        return Character.getType(c) == Character.NON_SPACING_MARK || Character.getType(c) == Character.FORMAT;
    }

    private static boolean isWide(int c) {
        return (c >= 0x1100 && c <= 0x115F)
                || (c >= 0x2E80 && c <= 0xA4CF)
                || (c >= 0xAC00 && c <= 0xD7A3)
                || (c >= 0xF900 && c <= 0xFAFF)
                || (c >= 0xFF00 && c <= 0xFF60)
                || (c >= 0x1F300 && c <= 0x1FAFF)
                || (c >= 0x20000 && c <= 0x3FFFD);
    }
}
