package dev.manifestlint.fact.packaging;

import dev.manifestlint.fact.Manifest;
import dev.manifestlint.source.Span;
import org.jspecify.annotations.Nullable;

/** An item of a distribution manifest that is of no known kind, with the key that was probably meant. */
public record UnknownEntry(
        Manifest manifest, Span span, @Nullable String nearKey) {}
