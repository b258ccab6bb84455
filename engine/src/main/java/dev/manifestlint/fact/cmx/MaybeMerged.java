package dev.manifestlint.fact.cmx;

import dev.manifestlint.fact.Manifest;

/** A manifest without a {@code program}, which a build template that cannot be read may give it. */
public record MaybeMerged(Manifest manifest) {}
