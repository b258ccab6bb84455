package dev.manifestlint.engine.base;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The memoized result of a query for one argument. A run has a dozen for each file, so the record is kept small.
 *
 * @param version the input's version when it was read; null for a derived query
 * @param dependencies the answers that the query asked for, in order
 * @param durableRevision identifies the revisions in which the durable dependencies are known to be unchanged
 * @param volatileDependencies the dependencies that are not durable, which must be verified in every revision
 */
record Answer<C, K, V>(
        Query<C, K, V> query,
        K argument,
        V value,
        @Nullable Object version,
        List<Answer<C, ?, ?>> dependencies,
        Object durableRevision,
        List<Answer<C, ?, ?>> volatileDependencies) {

    /** Whether the answer depends on no {@link Query.Fleeting} input, and so is valid until a durable input changes. */
    boolean isDurable() {
        return volatileDependencies.isEmpty() && !(version instanceof Query.Fleeting);
    }
}
