package dev.manifestlint.fact.cml;

import dev.manifestlint.fact.Manifest;
import dev.manifestlint.source.Span;

/** A child or collection of an SDK shard, which is included at {@code span} but is not on disk. */
public record DeclaredBySdk(Manifest manifest, Span span, String shard, String name) {}
