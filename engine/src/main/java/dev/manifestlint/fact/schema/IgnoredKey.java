package dev.manifestlint.fact.schema;

import dev.manifestlint.source.Span;

/** A key that compiles but has no effect; {@code member} runs from the key through its value. */
public record IgnoredKey(Span span, Span member, String key, String owner) implements WrittenDeparture {}
