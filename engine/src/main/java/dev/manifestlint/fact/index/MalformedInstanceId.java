package dev.manifestlint.fact.index;

import dev.manifestlint.fact.schema.WrittenDeparture;
import dev.manifestlint.source.Span;

/** An instance ID that breaks its grammar. {@code problem} completes "... is not a valid instance ID: ...". */
public record MalformedInstanceId(Span span, String value, String problem) implements WrittenDeparture {}
