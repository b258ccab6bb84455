package dev.manifestlint.fact.cml;

import dev.manifestlint.fact.Manifest;
import dev.manifestlint.source.Span;
import org.jspecify.annotations.Nullable;

/** A field of the {@code config} schema. {@code type} is null if it has been reported as wrong. */
public record ConfigField(
        Manifest manifest,
        String key,
        Span span,
        int order,
        @Nullable ConfigType type,
        boolean mutable) {}
