package dev.manifestlint.fact.cml;

import dev.manifestlint.fact.Derived;
import dev.manifestlint.fact.Manifest;
import dev.manifestlint.source.Span;

/** A manifest whose runner, named at {@code span}, is the ELF runner. */
public record ElfProgram(Manifest manifest, Span span) implements Derived {}
