package dev.manifestlint.fact.cml;

import dev.manifestlint.fact.Manifest;
import dev.manifestlint.source.Span;

/**
 * A runner, resolver or debug protocol registered in an environment.
 *
 * @param key what it is looked up by: a resolver's scheme, else the name after any {@code as}; empty if invalid
 */
public record Registration(
        Manifest manifest,
        Section section,
        CapabilityType type,
        String name,
        Span span,
        Reference source,
        Entry entry,
        int order,
        String environment,
        String key)
        implements Routed {}
