package dev.manifestlint.fact.schema;

import dev.manifestlint.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * A key or keyword that today's compiler no longer takes.
 *
 * @param topic what was retired, which decides the rule
 * @param replacement a word that can stand in its place unchanged in meaning, if there is one
 * @param movedOn whether the dialect or the file shows that the compiler of 2021 is no longer in use
 */
public record RetiredConstruct(
        Span span,
        String construct,
        String topic,
        String advice,
        @Nullable String replacement,
        boolean movedOn) implements WrittenDeparture {
    public RetiredConstruct afterMovingOn() {
        return new RetiredConstruct(span, construct, topic, advice, replacement, /* movedOn= */ true);
    }
}
