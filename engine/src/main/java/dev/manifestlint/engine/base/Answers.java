package dev.manifestlint.engine.base;

import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** A thread-safe table that holds at most one answer for each query and argument. */
final class Answers<C> {
    private static final Object[] NONE = {};

    /**
     * For each argument, a copy-on-write array in which queries alternate with their answers. The queries about one
     * file are asked together, so keeping their answers side by side is much faster in a large project.
     */
    private final Map<Object, Object[]> byArgument = new ConcurrentHashMap<>();

    <K, V> @Nullable Answer<C, K, V> get(Query<C, K, V> query, K argument) {
        return find(query, byArgument.getOrDefault(argument, NONE));
    }

    void put(Answer<C, ?, ?> answer) {
        byArgument.compute(answer.argument(), (unused, pairs) -> with(answer, pairs == null ? NONE : pairs));
    }

    /** Returns the answer that the table holds afterwards: the given one, or an earlier one for the same query. */
    <K, V> Answer<C, K, V> putIfAbsent(Answer<C, K, V> answer) {
        Object[] kept = byArgument.compute(
                answer.argument(),
                (unused, pairs) -> pairs == null
                        ? with(answer, NONE)
                        : indexOf(answer.query(), pairs) < pairs.length ? pairs : with(answer, pairs));
        return Objects.requireNonNull(find(answer.query(), kept));
    }

    @SuppressWarnings("unchecked") // A query is followed by its own answer.
    private static <C, K, V> @Nullable Answer<C, K, V> find(Query<C, K, V> query, Object[] pairs) {
        int index = indexOf(query, pairs);
        return index < pairs.length ? (Answer<C, K, V>) pairs[index + 1] : null;
    }

    private static Object[] with(Answer<?, ?, ?> answer, Object[] pairs) {
        int index = indexOf(answer.query(), pairs);
        Object[] copy = Arrays.copyOf(pairs, Math.max(pairs.length, index + 2));
        copy[index] = answer.query();
        copy[index + 1] = answer;
        return copy;
    }

    /** The index of the query in the array, or the array's length if the query is absent. */
    private static int indexOf(Query<?, ?, ?> query, Object[] pairs) {
        int index = 0;
        while (index < pairs.length && pairs[index] != query) {
            index += 2;
        }
        return index;
    }
}
