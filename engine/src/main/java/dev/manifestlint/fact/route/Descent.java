package dev.manifestlint.fact.route;

import dev.manifestlint.fact.Derived;

/** A route about to enter the child that its source names. */
public record Descent(Need need, Link link) implements Derived {}
