package dev.manifestlint.fact.route;

import dev.manifestlint.fact.Derived;
import dev.manifestlint.fact.Manifest;

/** A name that a manifest offers to a target that does not exist. */
public record OfferToMissingTarget(Manifest manifest, String name) implements Derived {}
