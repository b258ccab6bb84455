package dev.manifestlint.fact.cml;

import dev.manifestlint.fact.Manifest;
import dev.manifestlint.source.Span;

/**
 * An environment; one that several files contribute to is a single fact.
 *
 * @param extension the value of {@code extends}: {@code realm}, {@code none}, empty if absent, or {@code ?} if invalid
 */
public record Environment(
        Manifest manifest, String name, Span span, Entry entry, int order, String extension, boolean hasStopTimeout)
        implements Declaration {
    @Override
    public Kind kind() {
        return Kind.ENVIRONMENT;
    }
}
