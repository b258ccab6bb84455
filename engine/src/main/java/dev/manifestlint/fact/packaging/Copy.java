package dev.manifestlint.fact.packaging;

import dev.manifestlint.fact.Manifest;
import dev.manifestlint.source.Span;

/** A copy entry; {@code span} is its {@code copy_to}. */
public record Copy(Manifest manifest, String source, String target, Span span, int order) {}
