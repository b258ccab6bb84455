package dev.manifestlint.fact.cml;

import dev.manifestlint.fact.Derived;
import dev.manifestlint.fact.Manifest;
import dev.manifestlint.source.Span;

/** The runner that a manifest names in {@code program}, or uses from its parent. */
public record ChosenRunner(Manifest manifest, String name, Span span) implements Derived {}
