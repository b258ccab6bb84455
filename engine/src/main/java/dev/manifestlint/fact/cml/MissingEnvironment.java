package dev.manifestlint.fact.cml;

import dev.manifestlint.fact.Derived;
import dev.manifestlint.fact.Manifest;

/** A manifest in which a child or collection names an environment that is not there. */
public record MissingEnvironment(Manifest manifest) implements Derived {}
