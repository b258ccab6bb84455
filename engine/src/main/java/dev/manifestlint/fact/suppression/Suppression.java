package dev.manifestlint.fact.suppression;

import dev.manifestlint.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * One rule or category named by a suppression comment, or by an {@code ignore} in the configuration.
 *
 * @param span where the rule is named
 * @param comment the whole directive
 * @param hidden how many findings it hid
 * @param hadChance whether this run could have produced a finding for it to hide
 * @param nearRule for an unknown rule, the one that was probably meant
 */
public record Suppression(
        Span span,
        Span comment,
        String rule,
        String reason,
        boolean known,
        @Nullable String nearRule,
        int hidden,
        boolean hadChance) {}
