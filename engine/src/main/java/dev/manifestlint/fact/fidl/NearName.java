package dev.manifestlint.fact.fidl;

import dev.manifestlint.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * A real name that another may have been meant to be.
 *
 * @param declaration null if it is known only from the platform table
 */
public record NearName(String name, @Nullable Span declaration) {}
