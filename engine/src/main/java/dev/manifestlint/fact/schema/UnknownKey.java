package dev.manifestlint.fact.schema;

import dev.manifestlint.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A key that the table does not have; {@code tolerated} if the format's tools just pass over it. */
public record UnknownKey(
        Span span, String key, String owner, @Nullable String nearKey, List<String> knownKeys, boolean tolerated)
        implements WrittenDeparture {}
