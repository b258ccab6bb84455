package dev.manifestlint.fact.schema;

import dev.manifestlint.dialect.Compilers;
import dev.manifestlint.source.Span;

/** A string that breaks its grammar; {@code problem} completes "... is not a valid name: ...". */
public record MalformedValue(Span span, String value, Kind kind, String problem, Compilers refusedBy)
        implements WrittenDeparture {
    /** The families of grammar. */
    public enum Kind {
        NAME,
        PATH,
        URL,
        REFERENCE
    }
}
