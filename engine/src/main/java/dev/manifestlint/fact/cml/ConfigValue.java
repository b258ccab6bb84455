package dev.manifestlint.fact.cml;

import dev.manifestlint.fact.Manifest;
import dev.manifestlint.source.Span;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * A {@code value} or {@code default}, or an item of one, with the type that it must fit.
 *
 * @param kind such as "a string" or "a whole number"
 * @param number null unless it is a whole number
 * @param size a string's bytes or an array's items
 */
public record ConfigValue(
        Manifest manifest,
        Span span,
        ConfigType type,
        String kind,
        @Nullable BigInteger number,
        int size) {}
