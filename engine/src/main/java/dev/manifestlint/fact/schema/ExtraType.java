package dev.manifestlint.fact.schema;

import dev.manifestlint.source.Span;

/** A second type key in an entry, and the one that the 2021 compiler keeps. */
public record ExtraType(Span span, String key, Span keptSpan, String keptKey) implements WrittenDeparture {}
