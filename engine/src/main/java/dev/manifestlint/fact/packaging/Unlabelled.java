package dev.manifestlint.fact.packaging;

import dev.manifestlint.fact.Manifest;
import dev.manifestlint.source.Span;

/** The first of a file's {@code count} regular and {@code file} entries that have no label, of their own or inherited. */
public record Unlabelled(Manifest manifest, Span span, int count) {}
