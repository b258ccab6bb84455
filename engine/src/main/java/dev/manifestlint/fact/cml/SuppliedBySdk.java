package dev.manifestlint.fact.cml;

import dev.manifestlint.fact.Manifest;
import dev.manifestlint.source.Span;

/** A route from the parent that an SDK shard, which is included at {@code span} but is not on disk, is known to hold. */
public record SuppliedBySdk(
        Manifest manifest, Span span, String shard, Section section, CapabilityType type, String name) {}
