package dev.manifestlint.fact.suppression;

import dev.manifestlint.source.Span;

/** A comment that starts with {@code manifest-lint:} and is not a suppression. */
public record MalformedDirective(Span span) {}
