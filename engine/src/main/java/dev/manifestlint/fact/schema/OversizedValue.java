package dev.manifestlint.fact.schema;

import dev.manifestlint.dialect.Compilers;
import dev.manifestlint.dialect.Dialect;
import dev.manifestlint.source.Span;

/**
 * Something in {@code program}, {@code facets} or {@code filter} that the compiled format has no room for.
 *
 * @param exceeds the compilers whose format it exceeds; only today's checks
 */
public record OversizedValue(Span span, String what, int limit, Compilers exceeds, Dialect dialect)
        implements WrittenDeparture {}
