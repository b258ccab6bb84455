package dev.manifestlint.fact.cml;

import dev.manifestlint.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * A key that the build gives a value: a field of {@code config}, or the {@code key} of a config use.
 *
 * @param type null if it has been reported as wrong
 */
public record ConfigKey(String name, Span span, @Nullable ConfigType type) {}
