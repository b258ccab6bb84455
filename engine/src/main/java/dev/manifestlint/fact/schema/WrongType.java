package dev.manifestlint.fact.schema;

import dev.manifestlint.dialect.Compilers;
import dev.manifestlint.source.Span;

/** A value of the wrong JSON type, or a number out of range. */
public record WrongType(Span span, String subject, String expected, String actual, Compilers refusedBy)
        implements WrittenDeparture {}
