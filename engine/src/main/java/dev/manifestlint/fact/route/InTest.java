package dev.manifestlint.fact.route;

import dev.manifestlint.fact.Derived;
import dev.manifestlint.fact.Manifest;

/** A manifest that is a test's root, or lies below it. */
public record InTest(TestSetup test, Manifest manifest, boolean root) implements Derived {}
