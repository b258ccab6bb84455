package dev.manifestlint.engine.syntax;

import dev.manifestlint.source.Span;

/** {@code null}. */
public record NullNode(Span span) implements Node {
    @Override
    public String kind() {
        return "null";
    }

    @Override
    public String canonical() {
        return "null";
    }
}
