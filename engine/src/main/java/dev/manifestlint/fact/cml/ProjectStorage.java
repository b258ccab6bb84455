package dev.manifestlint.fact.cml;

import dev.manifestlint.fact.Manifest;

/** A storage that a manifest uses, and that some file of the project provides under the name of a platform directory. */
public record ProjectStorage(Manifest manifest, String name) {}
