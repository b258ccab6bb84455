package dev.manifestlint.fact.schema;

import dev.manifestlint.source.Span;

/** A departure in what is written, not in what is left out, so one that a syntax error elsewhere cannot explain. */
public interface WrittenDeparture {
    Span span();
}
