package dev.manifestlint.fact.zzup;

import dev.manifestlint.fact.Manifest;

/** A {@code .manifest.json} that is an object. */
public record ZzupDocument(Manifest manifest) {}
