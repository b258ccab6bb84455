package dev.manifestlint.fact.route;

import dev.manifestlint.fact.Derived;
import dev.manifestlint.fact.Manifest;
import org.jspecify.annotations.Nullable;

/** A name that a finding has proposed as a misspelling, so that its offer needs no finding of its own. */
public record Suggested(
        Manifest manifest, String target, @Nullable String name) implements Derived {}
