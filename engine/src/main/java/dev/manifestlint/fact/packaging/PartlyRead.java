package dev.manifestlint.fact.packaging;

import dev.manifestlint.fact.Manifest;

/** A package with an include or entry that could not be read, so that nothing can be reported as absent from it. */
public record PartlyRead(Manifest manifest) {}
