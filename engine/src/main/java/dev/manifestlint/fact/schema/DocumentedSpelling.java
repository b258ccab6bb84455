package dev.manifestlint.fact.schema;

import dev.manifestlint.source.Span;

/** A spelling that the published documentation shows but no compiler takes. */
public record DocumentedSpelling(Span span, String written, String real) implements WrittenDeparture {}
