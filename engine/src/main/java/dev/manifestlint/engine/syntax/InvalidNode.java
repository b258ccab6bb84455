package dev.manifestlint.engine.syntax;

import dev.manifestlint.source.Span;

/** Replaces a value whose error has already been reported, so that readers treat it as unknown and not as absent. */
public record InvalidNode(Span span) implements Node {
    @Override
    public String kind() {
        return "an invalid value";
    }

    @Override
    public String canonical() {
        return "<invalid " + span + ">";
    }
}
