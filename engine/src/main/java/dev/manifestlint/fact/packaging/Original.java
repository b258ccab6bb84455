package dev.manifestlint.fact.packaging;

import dev.manifestlint.fact.Manifest;
import dev.manifestlint.source.Span;

/** A regular entry whose source some {@link Rename} names. */
public record Original(Manifest manifest, String source, String destination, String label, Span span, int order) {}
