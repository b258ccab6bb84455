package dev.manifestlint.fact.zzup;

import dev.manifestlint.fact.Manifest;
import dev.manifestlint.source.Span;

/** A field of {@code .manifest.json}. {@code valid} is false, and the value empty, if it has been reported as wrong. */
public record ZzupField(Manifest manifest, String key, String value, Span span, boolean valid) {}
