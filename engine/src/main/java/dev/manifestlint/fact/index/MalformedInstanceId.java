package dev.manifestlint.fact.index;

/** An instance ID that breaks its grammar. {@code problem} completes "... is not a valid instance ID: ...". */
public record MalformedInstanceId(Span span, String value, String problem) implements WrittenDeparture {}
