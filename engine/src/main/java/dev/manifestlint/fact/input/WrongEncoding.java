package dev.manifestlint.fact.input;

import dev.manifestlint.source.Span;

/** A file that is not UTF-8, and the encoding in which it was read instead. */
public record WrongEncoding(Span span, String encoding) {}
