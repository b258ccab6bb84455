package dev.manifestlint.fact.input;

import dev.manifestlint.source.Span;

/** A file or folder that could not be opened, or that is not text. */
public record UnreadableFile(Span span, String cause) {}
