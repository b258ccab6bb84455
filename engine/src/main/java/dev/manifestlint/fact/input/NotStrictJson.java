package dev.manifestlint.fact.input;

import dev.manifestlint.source.Span;

/** JSON5 syntax in a format that is plain JSON. {@code tolerated} if the build reads this file leniently. */
public record NotStrictJson(Span span, String what, boolean tolerated) {}
