package dev.manifestlint.fact.cml;

import dev.manifestlint.fact.Manifest;
import dev.manifestlint.source.Span;
import org.jspecify.annotations.Nullable;

/** A collection of children that are created at run time. */
public record ChildCollection(
        Manifest manifest,
        String name,
        Span span,
        Entry entry,
        int order,
        String durability,
        @Nullable Reference environment)
        implements Instance {
    @Override
    public Kind kind() {
        return Kind.COLLECTION;
    }
}
