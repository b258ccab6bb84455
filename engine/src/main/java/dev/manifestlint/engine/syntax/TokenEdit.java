package dev.manifestlint.engine.syntax;

import org.jspecify.annotations.Nullable;

/**
 * One change that a text needs in order to parse, made at or just before a token.
 *
 * @param expected what the grammar wanted there
 * @param in the innermost open bracket
 */
record TokenEdit(
        Kind kind,
        int token,
        Expected expected,
        @Nullable Bracket in,
        @Nullable TokenEdit earlier) {
    enum Kind {
        ADD_COMMA,
        ADD_COLON,
        ADD_VALUE,
        ADD_OBJECT,
        ADD_ARRAY,
        ADD_CLOSER,
        /** Put a word in quotes. */
        QUOTE,
        /** Write the right punctuation in place of the token. */
        REPLACE,
        /** Write the other kind of opening bracket. */
        SWAP_OPENER,
        DELETE,
        /** Drop the token and all that follows. */
        DELETE_REST,
        /** Close every bracket that is still open at the end of the text. */
        FINISH
    }

    /** The states of the grammar. */
    enum Expected {
        /** A key or item, or the closing bracket. */
        ENTRY,
        COLON,
        VALUE,
        /** A comma or the closing bracket; outside all brackets, the end. */
        SEPARATOR,
        /** Either an entry or a comma. This follows an edit that may stand for a missing comma as well. */
        ENTRY_OR_SEPARATOR,
        /** The rest is dropped. */
        NOTHING
    }
}
