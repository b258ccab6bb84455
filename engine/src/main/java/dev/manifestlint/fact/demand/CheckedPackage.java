package dev.manifestlint.fact.demand;

import dev.manifestlint.fact.Manifest;
import dev.manifestlint.source.Span;

/**
 * A package that holds a manifest with structured config, and that checks such manifests when it is built.
 *
 * @param valueFile where the manifest's values belong in the package
 * @param mayHoldValues whether its dependencies lead to that file, or are not all understood
 * @param forcesRunner whether the build replaces the manifest's runner
 */
public record CheckedPackage(
        Manifest manifest, Span span, String name, String valueFile, boolean mayHoldValues, boolean forcesRunner) {}
