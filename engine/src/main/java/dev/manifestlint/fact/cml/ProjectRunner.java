package dev.manifestlint.fact.cml;

import dev.manifestlint.fact.Manifest;

/** A runner that a manifest asks for, and that some file of the project provides under that name. */
public record ProjectRunner(Manifest manifest, String name) {}
