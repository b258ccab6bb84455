package dev.manifestlint.finding;

import dev.manifestlint.source.Span;

/** New text for a span. */
public record Edit(Span span, String replacement) {}
