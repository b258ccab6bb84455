package dev.manifestlint.fact.schema;

import dev.manifestlint.source.Span;

/** A key or keyword that came after the 2021 compiler. */
public record NewerConstruct(Span span, String construct) implements WrittenDeparture {}
