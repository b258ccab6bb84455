package dev.manifestlint.fact.route;

import dev.manifestlint.fact.Manifest;
import dev.manifestlint.source.Span;

/**
 * An entry of {@code collections} in the configuration, and a manifest that it says has that collection.
 *
 * @param span the entry's key
 * @param members how many manifests its patterns select
 */
public record ConfiguredCollection(Manifest manifest, String name, Span span, int members) {}
