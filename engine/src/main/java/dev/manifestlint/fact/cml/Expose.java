package dev.manifestlint.fact.cml;

import dev.manifestlint.fact.Manifest;
import dev.manifestlint.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * A capability exposed upwards.
 *
 * @param targetName the name after any {@code as}
 * @param to {@code parent} or {@code framework}; empty if it is invalid
 */
public record Expose(
        Manifest manifest,
        CapabilityType type,
        String name,
        Span span,
        Reference source,
        Entry entry,
        int order,
        @Nullable Rights rights,
        Availability availability,
        String targetName,
        String to)
        implements Routed {
    @Override
    public Section section() {
        return Section.EXPOSE;
    }
}
