package dev.manifestlint.engine.base;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a query gave for one argument, and what that rests on. A run has a dozen for each file, so it is kept small.
 *
 * @param durableRevision stands for the revisions in which the answers that it used are known to hold, but for {@code volatileDependencies}
 */
record Answer<C, K, V>(
        Query<C, K, V> query,
        K argument,
        V value,
        @Nullable Object version,
        List<Answer<C, ?, ?>> dependencies,
        Object durableRevision,
        List<Answer<C, ?, ?>> volatileDependencies) {

    /** Whether it rests on nothing that is {@link Query.Fleeting}, and so holds for its whole era. */
    boolean isDurable() {
        return volatileDependencies.isEmpty() && !(version instanceof Query.Fleeting);
    }
}
