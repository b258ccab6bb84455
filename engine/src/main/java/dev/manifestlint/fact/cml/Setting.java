package dev.manifestlint.fact.cml;

import dev.manifestlint.fact.Manifest;
import dev.manifestlint.fact.Text;
import dev.manifestlint.source.Span;
import java.util.List;

/**
 * One value in {@code program} or {@code facets}.
 *
 * @param block {@code program} or {@code facets}
 * @param key dotted where objects nest, as in {@code lifecycle.stop_event}
 * @param text the value if it is a string, else empty
 * @param items the strings of an array
 * @param canonical equal for equal values
 * @param appendable whether today's compiler joins it with another file's value instead of demanding equality
 */
public record Setting(
        Manifest manifest,
        String block,
        String key,
        Span keySpan,
        Span span,
        int order,
        boolean included,
        Kind kind,
        String text,
        List<Text> items,
        String canonical,
        boolean appendable) {
    /** The type of a value. */
    public enum Kind {
        STRING,
        ARRAY,
        NULL,
        OTHER,
        /** Already reported as wrong. */
        INVALID
    }
}
