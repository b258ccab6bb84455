package dev.manifestlint.engine.base;

import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/**
 * A question that a {@link Memo} answers and remembers. Its work may only ask other questions, and read what its
 * version stands for.
 *
 * @param <C> what the work is given to ask with
 */
public final class Query<C, K, V> {
    /** Marks a version that may differ in the very next revision, such as that of text being typed. */
    public record Fleeting(Object version) {}

    final BiFunction<C, K, V> work;
    final @Nullable BiFunction<C, K, Object> version;
    final BiPredicate<V, V> same;

    private Query(BiFunction<C, K, V> work, @Nullable BiFunction<C, K, Object> version, BiPredicate<V, V> same) {
        this.work = work;
        this.version = version;
        this.same = same;
    }

    /** An answer that is worked out from other answers alone. */
    public static <C, K, V> Query<C, K, V> derived(BiFunction<C, K, V> work) {
        return new Query<>(work, null, Objects::equals);
    }

    /** An answer that is read from outside, and read again whenever its version differs. */
    public static <C, K, V> Query<C, K, V> input(BiFunction<C, K, Object> version, BiFunction<C, K, V> work) {
        return new Query<>(work, version, Objects::equals);
    }

    /** When a new answer is the same as the old, the old is kept, and nothing that used it is worked out again. */
    public Query<C, K, V> comparedBy(BiPredicate<V, V> comparison) {
        return new Query<>(work, version, comparison);
    }
}
