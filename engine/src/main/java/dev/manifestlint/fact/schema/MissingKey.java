package dev.manifestlint.fact.schema;

import dev.manifestlint.dialect.Compilers;
import dev.manifestlint.source.Span;

/** A required key that is absent. */
public record MissingKey(Span span, String key, String owner, String expected, Compilers refusedBy) {}
