package dev.manifestlint.fact.packaging;

import dev.manifestlint.fact.Manifest;
import dev.manifestlint.source.Span;

/** A line of a FINI file that is neither blank nor an entry. {@code text} is trimmed. */
public record StrayLine(Manifest manifest, Span span, String text) {}
