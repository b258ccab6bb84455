package dev.manifestlint.fact.cml;

import dev.manifestlint.fact.Manifest;
import dev.manifestlint.source.Span;

/**
 * An entry that an SDK shard, which is included at {@code span} but is not on disk, is known to hold. A use is from the
 * parent, an offer from the parent to all, and an expose from self.
 *
 * @param dictionary the dictionary that the shard's other edition routes instead; empty if it has one edition
 */
public record SuppliedBySdk(
        Manifest manifest,
        Span span,
        String shard,
        Section section,
        CapabilityType type,
        String name,
        Availability availability,
        String dictionary) {}
