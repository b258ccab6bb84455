package dev.manifestlint.fact.cml;

import dev.manifestlint.fact.Manifest;
import dev.manifestlint.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * A field of the {@code config} schema.
 *
 * @param type null if it has been reported as wrong
 * @param statesMutability whether it has {@code mutability} at all, even an empty one
 */
public record ConfigField(
        Manifest manifest,
        String key,
        Span span,
        int order,
        @Nullable ConfigType type,
        boolean mutable,
        boolean statesMutability) {}
