package dev.manifestlint.fact.cml;

import dev.manifestlint.fact.Derived;
import dev.manifestlint.fact.Manifest;

/** A path of the namespace, with the first use of each type that is at it. */
public record TakenPath(Manifest manifest, String path, Use use) implements Derived {}
