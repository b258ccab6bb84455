package dev.manifestlint.fact.input;

import dev.manifestlint.source.Span;

/** Input past one of the linter's own limits; {@code what} completes "Not checked: ...". */
public record ExceededLimit(Span span, String what) {}
