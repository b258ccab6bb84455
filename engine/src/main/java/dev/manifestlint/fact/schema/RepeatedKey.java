package dev.manifestlint.fact.schema;

import dev.manifestlint.dialect.Compilers;
import dev.manifestlint.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * A key written twice in one object.
 *
 * @param refusedBy the compilers that refuse this; the others let the last value win
 * @param removable the later member, if it says exactly what the first does
 */
public record RepeatedKey(
        Span span,
        Span first,
        String key,
        Compilers refusedBy,
        @Nullable Span removable) implements WrittenDeparture {
    public RepeatedKey withoutFix() {
        return new RepeatedKey(span, first, key, refusedBy, null);
    }
}
