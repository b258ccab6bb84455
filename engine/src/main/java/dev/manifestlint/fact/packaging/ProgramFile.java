package dev.manifestlint.fact.packaging;

import dev.manifestlint.fact.Manifest;
import dev.manifestlint.source.Span;

/** A file that a component's {@code program} names under {@code key}; {@code runner} is empty if it is not known. */
public record ProgramFile(Manifest manifest, String key, String path, Span span, String runner) {}
