package dev.manifestlint.fact.schema;

import dev.manifestlint.source.Span;

/** An empty list where at least one item is needed. */
public record EmptyList(Span span, String subject) {}
