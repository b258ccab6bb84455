package dev.manifestlint.fact.route;

import dev.manifestlint.fact.Manifest;

/** A manifest with a file that was asked about. Of the routes to a break, one through such a manifest is shown. */
public record Focus(Manifest manifest) {}
