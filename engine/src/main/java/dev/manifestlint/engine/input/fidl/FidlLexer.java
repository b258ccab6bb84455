package dev.manifestlint.engine.input.fidl;

/** Steps through the tokens of FIDL, old or new. Comments are passed over, and doc comments are kept aside. */
final class FidlLexer {
    enum Kind {
        /** A keyword, a number, or a name with all its dots. */
        WORD,
        STRING,
        SYMBOL,
        END
    }

    /** The text is not FIDL. Nobody is told why, since that is the FIDL compiler's job. */
    static final class Malformed extends Exception {
        private static final long serialVersionUID = 1;

        Malformed() {
            super(null, null, false, false);
        }
    }

    private static final String SYMBOLS = "(){}[]<>@,;:?=&|-+";

    private final String text;
    private Kind kind = Kind.END;
    private int start;
    private int end;
    private int docStart;
    private int docEnd;

    FidlLexer(String text) {
        this.text = text;
    }

    Kind kind() {
        return kind;
    }

    int start() {
        return start;
    }

    int end() {
        return end;
    }

    boolean is(char symbol) {
        return kind == Kind.SYMBOL && text.charAt(start) == symbol;
    }

    boolean is(String word) {
        return kind == Kind.WORD && end - start == word.length() && text.startsWith(word, start);
    }

    /** The token's text; for a string, what is between the quotes. */
    String value() {
        return kind != Kind.STRING
                ? text.substring(start, end)
                : text.substring(start + 1, end - 1)
                        .replace("\\\"", "\"")
                        .replace("\\n", " ")
                        .replace("\\\\", "\\");
    }

    /** The stretch of comments just before the token, from its first doc comment to its last. */
    String comments() {
        return text.substring(docStart, docEnd);
    }

    void advance() throws Malformed {
        skipTrivia();
        if (start == text.length()) {
            kind = Kind.END;
            end = start;
            return;
        }
        char first = text.charAt(start);
        end = start + 1;
        if (isWordPart(first)) {
            kind = Kind.WORD;
            while (end < text.length() && isWordPart(text.charAt(end))) {
                end++;
            }
        } else if (first == '"') {
            kind = Kind.STRING;
            while (end < text.length() && text.charAt(end) != '"') {
                end += text.charAt(end) == '\\' ? 2 : 1;
            }
            require(end++ < text.length());
        } else {
            kind = Kind.SYMBOL;
            // FIDL has no "==", but a merge conflict does.
            require(SYMBOLS.indexOf(first) >= 0 && !(first == '=' && text.startsWith("=", end)));
        }
    }

    /** Passes a symbol if it is next. */
    boolean accept(char symbol) throws Malformed {
        boolean next = is(symbol);
        if (next) {
            advance();
        }
        return next;
    }

    /** Passes a token of some kind, and returns its value. */
    String take(Kind wanted) throws Malformed {
        require(kind == wanted);
        String value = value();
        advance();
        return value;
    }

    static void require(boolean wellFormed) throws Malformed {
        if (!wellFormed) {
            throw new Malformed();
        }
    }

    private void skipTrivia() {
        docStart = 0;
        docEnd = 0;
        start = end;
        while (start < text.length()) {
            char c = text.charAt(start);
            if (c == ' ' || c == '\n' || c == '\r' || c == '\t') {
                start++;
            } else if (c == '/' && text.startsWith("/", start + 1)) {
                int lineEnd = text.indexOf('\n', start);
                lineEnd = lineEnd < 0 ? text.length() : lineEnd;
                if (text.startsWith("/", start + 2)) {
                    docStart = docEnd == 0 ? start : docStart;
                    docEnd = lineEnd;
                }
                start = lineEnd;
            } else {
                return;
            }
        }
    }

    private static boolean isWordPart(char c) {
        return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9') || c == '_' || c == '.';
    }
}
