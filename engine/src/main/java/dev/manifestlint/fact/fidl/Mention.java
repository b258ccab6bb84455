package dev.manifestlint.fact.fidl;

import dev.manifestlint.source.Span;

/**
 * A protocol or service that a manifest takes from elsewhere.
 *
 * @param noun {@code protocol} or {@code service}
 */
public record Mention(String noun, String name, Span span, Role role) {
    /** What the manifest does with it. */
    public enum Role {
        USES,
        OFFERS,
        EXPOSES
    }
}
