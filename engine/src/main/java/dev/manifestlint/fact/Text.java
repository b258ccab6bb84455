package dev.manifestlint.fact;

import dev.manifestlint.source.Span;

/** A string and where it is written. */
public record Text(String value, Span span) {
    @Override
    public String toString() {
        return value;
    }
}
