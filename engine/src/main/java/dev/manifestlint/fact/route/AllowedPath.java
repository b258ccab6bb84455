package dev.manifestlint.fact.route;

import dev.manifestlint.fact.Text;

/** One of the paths that a restriction lists, and how many manifests it matches. */
public record AllowedPath(Text pattern, long manifests) {}
