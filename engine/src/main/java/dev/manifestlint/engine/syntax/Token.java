package dev.manifestlint.engine.syntax;

import dev.manifestlint.source.Span;

/** A piece of text, never empty. A file's tokens, in order, are exactly its text. */
public record Token(Kind kind, Span span) {
    /** The lexical kind of a token. Only the tree tells whether a string or word is a key. */
    public enum Kind {
        OPEN_OBJECT,
        CLOSE_OBJECT,
        OPEN_ARRAY,
        CLOSE_ARRAY,
        COMMA,
        COLON,
        STRING,
        /** An unquoted key, a number, a keyword, or stray text. */
        WORD,
        /** A run of white space, line breaks included. */
        SPACE,
        /** Without its line break. */
        LINE_COMMENT,
        BLOCK_COMMENT,
        // The rest occur only in a file with a syntax error.
        /** A string without its closing quote, up to where that most likely belongs. */
        UNCLOSED_STRING,
        /** A string without its opening quote. */
        UNOPENED_STRING,
        /** A string with unescaped quotes inside. */
        OVERQUOTED_STRING,
        UNCLOSED_COMMENT,
        /** A comment that starts with {@code #}. */
        HASH_COMMENT;

        public boolean isComment() {
            return this == LINE_COMMENT || this == BLOCK_COMMENT || this == UNCLOSED_COMMENT || this == HASH_COMMENT;
        }

        public boolean isTrivia() {
            return this == SPACE || isComment();
        }

        public boolean opens() {
            return this == OPEN_OBJECT || this == OPEN_ARRAY;
        }

        public boolean closes() {
            return this == CLOSE_OBJECT || this == CLOSE_ARRAY;
        }

        /** Whether the token is a word or a string, including a malformed string. */
        public boolean isScalar() {
            return !isTrivia() && !opens() && !closes() && this != COMMA && this != COLON;
        }
    }

    public String text() {
        return span.text();
    }
}
