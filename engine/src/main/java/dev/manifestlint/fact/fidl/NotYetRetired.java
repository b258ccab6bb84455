package dev.manifestlint.fact.fidl;

import dev.manifestlint.fact.Derived;
import dev.manifestlint.fact.Manifest;

/** A capability that is retired today, but not in the platform that the project builds for. */
public record NotYetRetired(Manifest manifest, String name) implements Derived {}
