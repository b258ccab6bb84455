package dev.manifestlint.engine.syntax;

import org.jspecify.annotations.Nullable;

/**
 * An open bracket, on a stack that rival readings of a text share.
 *
 * @param token its index, or if it is not {@code written} that of the token before which it belongs
 * @param indent that of its line
 */
record Bracket(@Nullable Bracket outer, boolean object, int token, boolean written, int indent, int depth) {
    char closer() {
        return object ? '}' : ']';
    }

    /** Stacks are merged as they grow, so there is no need to look deeper than the top. */
    @SuppressWarnings("ReferenceEquality")
    static boolean same(@Nullable Bracket a, @Nullable Bracket b) {
        return (a == null || b == null)
                ? a == b
                : (a.outer == b.outer && a.token == b.token && a.object == b.object && a.written == b.written);
    }
}
