package dev.manifestlint.fact.cmx;

import dev.manifestlint.fact.Manifest;
import dev.manifestlint.fact.Text;
import dev.manifestlint.source.Span;
import java.util.List;

/**
 * A member of a CMX manifest or of {@code meta/runtime}, at any depth.
 *
 * @param key dotted, such as {@code program.binary}
 * @param text the value if it is a string, else empty
 * @param items the strings of an array
 * @param order rises through the merged manifest, included files first
 */
public record Property(
        Manifest manifest, String key, Span keySpan, Span span, Kind kind, String text, List<Text> items, int order) {
    /** How a value merges: objects and arrays do, and scalars conflict. */
    public enum Kind {
        OBJECT,
        ARRAY,
        SCALAR,
        /** Already reported as wrong. */
        INVALID
    }
}
