package dev.manifestlint.engine.syntax;

import dev.manifestlint.source.Span;

/** A key and its value. */
public record Member(String key, Span keySpan, Node value) {
    /** From the key through the value. */
    public Span span() {
        return keySpan.through(value.span());
    }
}
