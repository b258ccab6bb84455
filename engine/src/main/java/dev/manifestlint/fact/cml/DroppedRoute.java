package dev.manifestlint.fact.cml;

import dev.manifestlint.fact.Manifest;
import dev.manifestlint.source.Span;

/** A source that the compiler looks up and then discards: that of a second type key, or an ignored {@code from}. */
public record DroppedRoute(
        Manifest manifest,
        Section section,
        CapabilityType type,
        String name,
        Span span,
        Reference source,
        Entry entry,
        int order)
        implements Routed {
    @Override
    public boolean effective() {
        return false;
    }
}
