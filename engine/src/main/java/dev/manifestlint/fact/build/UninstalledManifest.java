package dev.manifestlint.fact.build;

import dev.manifestlint.fact.Manifest;
import dev.manifestlint.source.Span;

/**
 * A manifest that no target is known to install, though the build file beside it declares components.
 *
 * @param neighbour the first of those components' targets
 * @param mentioned whether its file name is anywhere in a build file of its folder or above it
 * @param mayBePickedUp whether the build file beside it has an unknown template, or computes a manifest's path
 */
public record UninstalledManifest(Manifest manifest, Span neighbour, boolean mentioned, boolean mayBePickedUp) {}
