package dev.manifestlint.fact.route;

import dev.manifestlint.fact.Manifest;

/**
 * What a manifest is for. Every manifest of a family has one of these.
 *
 * @param forTests whether it is a test, or is built only for tests
 */
public record Purpose(Manifest manifest, boolean forTests) {}
