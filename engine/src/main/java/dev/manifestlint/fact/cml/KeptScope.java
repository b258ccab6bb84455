package dev.manifestlint.fact.cml;

import dev.manifestlint.fact.Derived;
import dev.manifestlint.fact.Manifest;

/** An offer of an event stream that may drop some of its scope, and keeps at least one item. */
public record KeptScope(Manifest manifest, Entry entry) implements Derived {}
