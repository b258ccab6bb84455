package dev.manifestlint.fact.cml;

import dev.manifestlint.fact.Manifest;
import dev.manifestlint.source.Span;
import org.jspecify.annotations.Nullable;

/** A static child. {@code url} is null if it is missing or malformed. */
public record Child(
        Manifest manifest,
        String name,
        Span span,
        Entry entry,
        int order,
        @Nullable ChildUrl url,
        boolean eager,
        @Nullable Reference environment)
        implements Instance {
    @Override
    public Kind kind() {
        return Kind.CHILD;
    }
}
