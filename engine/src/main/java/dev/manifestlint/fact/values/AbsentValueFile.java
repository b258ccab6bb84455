package dev.manifestlint.fact.values;

import dev.manifestlint.fact.Text;
import dev.manifestlint.source.Span;

/** A {@code values_source} that names no file, in a folder that is checked out. */
public record AbsentValueFile(Text path, Span user) {}
