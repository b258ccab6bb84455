package dev.manifestlint.fact.schema;

import dev.manifestlint.source.Span;

/** An item written twice in a list whose items must differ. */
public record RepeatedItem(Span span, Span first, String value, String subject) implements WrittenDeparture {}
