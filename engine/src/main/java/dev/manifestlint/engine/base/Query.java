package dev.manifestlint.engine.base;

import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/**
 * A computation whose results a {@link Memo} caches. It may only ask other queries and, if it is an input query, read
 * the data that its version describes. Any other dependency would go unnoticed.
 *
 * @param <C> the context through which the computation asks other queries
 */
public final class Query<C, K, V> {
    /** Wraps the version of an input with low durability: one that changes often, such as text being typed. */
    public record Fleeting(Object version) {}

    final BiFunction<C, K, V> work;
    final @Nullable BiFunction<C, K, Object> version;
    final BiPredicate<V, V> same;

    private Query(BiFunction<C, K, V> work, @Nullable BiFunction<C, K, Object> version, BiPredicate<V, V> same) {
        this.work = work;
        this.version = version;
        this.same = same;
    }

    /** A query that is computed from other queries alone. */
    public static <C, K, V> Query<C, K, V> derived(BiFunction<C, K, V> work) {
        return new Query<>(work, null, Objects::equals);
    }

    /** A query that reads outside data. It is executed again whenever its version changes. */
    public static <C, K, V> Query<C, K, V> input(BiFunction<C, K, Object> version, BiFunction<C, K, V> work) {
        return new Query<>(work, version, Objects::equals);
    }

    /**
     * Sets how values are compared. If a recomputed value equals the old one, the old one is kept and the queries that
     * depend on it are not executed again. Salsa calls this backdating.
     */
    public Query<C, K, V> comparedBy(BiPredicate<V, V> comparison) {
        return new Query<>(work, version, comparison);
    }
}
