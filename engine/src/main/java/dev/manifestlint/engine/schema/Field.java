package dev.manifestlint.engine.schema;

import dev.manifestlint.dialect.Compilers;
import dev.manifestlint.dialect.Dialect;
import org.jspecify.annotations.Nullable;

/**
 * A row of a field table, with a column for each compiler.
 *
 * @param documentedAs a spelling of the key that only the published documentation has
 * @param refusingNull the compilers that reject null here, although the format normally treats null as absent
 */
public record Field(
        String key,
        Shape shape,
        Usage in2021,
        Usage today,
        @Nullable Retirement retirement,
        @Nullable String documentedAs,
        Compilers refusingNull) {

    public static Field of(String key, Shape shape, Usage in2021, Usage today) {
        return new Field(key, shape, in2021, today, null, null, Compilers.NEITHER);
    }

    public static Field required(String key, Shape shape) {
        return of(key, shape, Usage.REQUIRED, Usage.REQUIRED);
    }

    public static Field optional(String key, Shape shape) {
        return of(key, shape, Usage.OPTIONAL, Usage.OPTIONAL);
    }

    /** An optional key that only today's compiler knows. */
    public static Field newer(String key, Shape shape) {
        return of(key, shape, Usage.UNKNOWN, Usage.OPTIONAL);
    }

    public Field retired(@Nullable Retirement value) {
        return new Field(key, shape, in2021, today, value, documentedAs, refusingNull);
    }

    public Field documentedAs(String spelling) {
        return new Field(key, shape, in2021, today, retirement, spelling, refusingNull);
    }

    public Field nullRefusedBy(Compilers compilers) {
        return new Field(key, shape, in2021, today, retirement, documentedAs, compilers);
    }

    Compilers refusedBy() {
        return Compilers.of(in2021.refuses(), today.refuses());
    }

    Compilers requiredBy() {
        return Compilers.of(in2021 == Usage.REQUIRED, today == Usage.REQUIRED);
    }

    boolean isDocumented() {
        return in2021 == Usage.DOCUMENTED || today == Usage.DOCUMENTED;
    }

    public boolean hasEffect(Dialect dialect) {
        return (dialect != Dialect.CURRENT && in2021.hasEffect()) || (dialect != Dialect.V2021 && today.hasEffect());
    }
}
