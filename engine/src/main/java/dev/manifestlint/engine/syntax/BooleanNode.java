package dev.manifestlint.engine.syntax;

import dev.manifestlint.source.Span;

/** {@code true} or {@code false}. */
public record BooleanNode(Span span, boolean value) implements Node {
    @Override
    public String kind() {
        return "a boolean";
    }

    @Override
    public String canonical() {
        return String.valueOf(value);
    }
}
