package dev.manifestlint.fact.schema;

import dev.manifestlint.dialect.Compilers;
import dev.manifestlint.source.Span;

/** A key that is known but not allowed where it stands; {@code documented} if the published pages allow it. */
public record RefusedKey(Span span, String key, String owner, Compilers refusedBy, boolean documented)
        implements WrittenDeparture {}
