package dev.manifestlint.fact.cmx;

import dev.manifestlint.fact.Manifest;
import dev.manifestlint.source.Span;

/** A value that is not a string, under a {@code key} where cmc lets it pass. */
public record StrayValue(Manifest manifest, String key, Span span, String kind) {}
