package dev.manifestlint.engine.syntax;

import dev.manifestlint.source.Span;

/** A string; the span includes the quotes. */
public record StringNode(Span span, String value) implements Node {
    @Override
    public String kind() {
        return "a string";
    }

    @Override
    public String canonical() {
        return '"' + value.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }
}
