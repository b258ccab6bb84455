package dev.manifestlint.fact.demand;

import dev.manifestlint.fact.Manifest;
import dev.manifestlint.source.Span;

/**
 * Something in a manifest that a feature of the compiler allows or forbids.
 *
 * @param description its name at the start of a sentence
 */
public record RestrictedConstruct(Manifest manifest, Span span, Gate gate, String feature, String description) {
    /** How the feature bears on the construct. */
    public enum Gate {
        /** The construct needs the feature. */
        NEEDS,
        /** It needs the feature in GN, and compiles without it elsewhere. */
        NEEDS_IN_GN,
        /** The feature forbids it. */
        FORBIDS
    }
}
