package dev.manifestlint.fact.suppression;

import dev.manifestlint.source.Span;

/** A comment that starts with {@code manifest-lint:} or {@code manifest-lint ignore}, and is not a suppression. */
public record MalformedDirective(Span span, boolean lacksColon) {}
