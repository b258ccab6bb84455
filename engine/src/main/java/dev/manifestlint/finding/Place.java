package dev.manifestlint.finding;

import dev.manifestlint.source.Span;

/** A further place that explains a finding, or a step of a route. */
public record Place(Span span, String label) {}
