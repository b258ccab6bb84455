package dev.manifestlint.fact.cmx;

import dev.manifestlint.fact.Manifest;

/** A CMX manifest that may hold more than was read, so that nothing can be reported as absent from it. */
public record Incomplete(Manifest manifest) {}
