package dev.manifestlint.fact.route;

import dev.manifestlint.fact.Derived;
import dev.manifestlint.fact.Manifest;
import org.jspecify.annotations.Nullable;

/** An offered name that a finding has called a misspelling, so that the offer is not also reported as unused. */
public record Suggested(
        Manifest manifest, String target, @Nullable String name) implements Derived {}
