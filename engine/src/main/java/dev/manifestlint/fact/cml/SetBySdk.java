package dev.manifestlint.fact.cml;

import dev.manifestlint.fact.Manifest;
import dev.manifestlint.source.Span;

/**
 * A value in {@code program} or {@code facets} of an SDK shard, which is included at {@code span} but is not on disk.
 *
 * @param list whether the value is an item of an array, which merging adds to
 */
public record SetBySdk(
        Manifest manifest, Span span, String shard, int order, String block, String key, String value, boolean list) {}
