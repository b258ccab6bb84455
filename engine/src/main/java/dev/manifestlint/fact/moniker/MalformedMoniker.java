package dev.manifestlint.fact.moniker;

import dev.manifestlint.fact.schema.WrittenDeparture;
import dev.manifestlint.source.Span;

/** A moniker or pattern that breaks its grammar. {@code problem} completes "... is not a valid moniker: ...". */
public record MalformedMoniker(Span span, String value, boolean pattern, String problem) implements WrittenDeparture {}
