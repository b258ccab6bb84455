package dev.manifestlint.fact.input;

import dev.manifestlint.dialect.Compilers;
import dev.manifestlint.source.Span;

/** Valid JSON5 that the compiler's own parser does not take. */
public record UnsupportedLiteral(Span span, String what, Compilers refusedBy) {}
