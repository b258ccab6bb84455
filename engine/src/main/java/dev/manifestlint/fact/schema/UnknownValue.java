package dev.manifestlint.fact.schema;

import dev.manifestlint.source.Span;
import java.util.List;

/** A string that is none of a field's keywords. */
public record UnknownValue(Span span, String value, String subject, List<String> knownValues)
        implements WrittenDeparture {}
