package dev.manifestlint.fact.zzup;

import dev.manifestlint.source.Span;

/** An image that cannot be read to the end; {@code problem} completes "The image cannot be read: ...". */
public record ImageDefect(Span span, String problem) {}
