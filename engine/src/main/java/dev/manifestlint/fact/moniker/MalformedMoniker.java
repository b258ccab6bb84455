package dev.manifestlint.fact.moniker;

/** A moniker or pattern that breaks its grammar. {@code problem} completes "... is not a valid moniker: ...". */
public record MalformedMoniker(Span span, String value, boolean pattern, String problem) implements WrittenDeparture {}
