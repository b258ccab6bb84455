package dev.manifestlint.fact.cml;

import dev.manifestlint.fact.Manifest;

/** The build uses a manifest only in tests. This is looked up only for one that asks the framework for something unknown. */
public record BuiltForTests(Manifest manifest) {}
