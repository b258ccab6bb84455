package dev.manifestlint.fact.cml;

import dev.manifestlint.fact.Manifest;
import dev.manifestlint.source.Span;

/**
 * A {@code program}, {@code facets} or {@code config} object in one of a manifest's files.
 *
 * @param span its key
 * @param included whether the file is an included one
 */
public record Block(Manifest manifest, String key, Span span, boolean included, boolean empty) {}
