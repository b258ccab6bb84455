package dev.manifestlint.engine.schema;

import dev.manifestlint.fact.schema.RetiredConstruct;
import dev.manifestlint.source.Span;
import org.jspecify.annotations.Nullable;

/** What to tell someone who writes a key or keyword that today's compiler has dropped. See {@link RetiredConstruct}. */
public record Retirement(
        String topic, String advice, @Nullable String replacement) {
    RetiredConstruct at(Span span, String construct) {
        return new RetiredConstruct(span, construct, topic, advice, replacement, /* movedOn= */ false);
    }
}
