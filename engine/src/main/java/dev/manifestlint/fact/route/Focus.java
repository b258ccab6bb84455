package dev.manifestlint.fact.route;

import dev.manifestlint.fact.Manifest;

/** A manifest that contains a file that the user asked to check. A finding prefers a route through one. */
public record Focus(Manifest manifest) {}
