package dev.manifestlint.engine.syntax;

import dev.manifestlint.source.Span;

/** A key and its value. */
public record Member(String key, Span keySpan, Node value) {
    /** A copy with another value, or this member itself if the value is the same instance. */
    @SuppressWarnings("ReferenceEquality")
    public Member with(Node other) {
        return other == value ? this : new Member(key, keySpan, other);
    }

    /** From the key through the value. */
    public Span span() {
        return keySpan.through(value.span());
    }
}
