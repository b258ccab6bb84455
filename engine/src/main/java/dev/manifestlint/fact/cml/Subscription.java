package dev.manifestlint.fact.cml;

import dev.manifestlint.fact.Manifest;
import dev.manifestlint.source.Span;

/**
 * One event that a 2021-style event stream subscribes to.
 *
 * @param stream the stream's entry
 * @param entry the subscription's own entry
 */
public record Subscription(
        Manifest manifest, Entry stream, String event, Span span, Entry entry, int order, boolean sync) {}
