package dev.manifestlint.fact.suppression;

import dev.manifestlint.source.Span;

/** An entry of the baseline for a file and rule that this run covered, with how many findings it expects and got. */
public record BaselineEntry(Span span, String path, String rule, int expected, int found) {}
