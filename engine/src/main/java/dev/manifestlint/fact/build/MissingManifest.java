package dev.manifestlint.fact.build;

import dev.manifestlint.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * A manifest that a build target names, and that does not exist.
 *
 * @param near the path of a similar file that does
 */
public record MissingManifest(
        String target, String written, Span span, @Nullable String near) {}
