package dev.manifestlint.fact.values;

import dev.manifestlint.source.Span;

/**
 * A file of config values that parses.
 *
 * @param kind what its top level is, such as "an object"
 */
public record ValueFile(Span span, String kind) {}
