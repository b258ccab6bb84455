package dev.manifestlint.engine.syntax;

import org.jspecify.annotations.Nullable;

/**
 * An open bracket, as a node of an immutable stack that the candidate parses of {@link EditSearch} share.
 *
 * @param token the index of the bracket's token or, for an inserted bracket, of the token that follows it
 * @param written false if error recovery inserted the bracket
 * @param indent the indentation of the bracket's line
 */
record Bracket(@Nullable Bracket outer, boolean object, int token, boolean written, int indent, int depth) {
    char closer() {
        return object ? '}' : ']';
    }

    /** Whether two stacks are equal. Equal stacks are merged as they grow, so the rest can be compared by identity. */
    @SuppressWarnings("ReferenceEquality")
    static boolean same(@Nullable Bracket a, @Nullable Bracket b) {
        return (a == null || b == null)
                ? a == b
                : (a.outer == b.outer && a.token == b.token && a.object == b.object && a.written == b.written);
    }
}
