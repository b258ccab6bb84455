package dev.manifestlint.fact.input;

import dev.manifestlint.source.Span;

/** Text that does not parse. Both strings are whole sentences. */
public record SyntaxError(Span span, String problem, String remedy) {}
