package dev.manifestlint.engine.base;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Memoizes queries for one revision of their inputs, as rust-analyzer's salsa does. Each answer records its
 * dependencies, and a later revision reuses the answer if they are unchanged. This class is thread-safe.
 *
 * <p>There are two levels of durability. An input whose version is {@link Query.Fleeting}, such as text being typed, is
 * volatile, and so is every answer that depends on it. All other answers are durable: they need no verification in a
 * revision that changes only volatile inputs.
 */
public final class Memo<C> {
    /** An answer is evicted once it has gone unused for two generations of this many revisions. */
    static final int REVISIONS_PER_GENERATION = 512;

    /** The dependencies recorded so far by the query that is executing on this thread. */
    private static final ThreadLocal<@Nullable List<Answer<?, ?, ?>>> ACTIVE_DEPENDENCIES = new ThreadLocal<>();

    /** Identifies a query and its argument. It is also the lock that is held while the answer is computed. */
    private record Key(Query<?, ?, ?> query, Object argument) {}

    /**
     * The latest answers from a range of revisions. They may be out of date, so they are verified before reuse.
     *
     * @param initial the durable answers from before the first change to a durable input. A single run has few other
     *     answers, so this table is shared with the memo instead of being copied.
     * @param later all other answers
     */
    private record Generation<C>(Answers<C> initial, Answers<C> later) {
        Generation() {
            this(new Answers<>(), new Answers<>());
        }

        <K, V> @Nullable Answer<C, K, V> latest(Query<C, K, V> query, K argument) {
            Answer<C, K, V> answer = later.get(query, argument);
            return answer != null ? answer : initial.get(query, argument);
        }
    }

    private final int revision;
    private final Generation<C> recent;
    private final @Nullable Generation<C> older;

    /** Shared by all revisions that differ only in volatile inputs, so those need not verify these answers. */
    private final Answers<C> durableAnswers;

    /** A token that identifies {@link #durableAnswers}. Answers hold the token so that the table can be collected. */
    private final Object durableRevision;

    private final Answers<C> volatileAnswers = new Answers<>();
    private final Map<Key, Key> inProgress = new ConcurrentHashMap<>();

    public Memo() {
        this(new Generation<>(), null);
    }

    private Memo(Generation<C> fresh, @Nullable Generation<C> older) {
        this(0, fresh, older, fresh.initial(), new Object());
    }

    private Memo(
            int revision,
            Generation<C> recent,
            @Nullable Generation<C> older,
            Answers<C> durableAnswers,
            Object durableRevision) {
        this.revision = revision;
        this.recent = recent;
        this.older = older;
        this.durableAnswers = durableAnswers;
        this.durableRevision = durableRevision;
    }

    /** The next revision. With {@code onlyVolatile}, the caller promises that no durable input has changed. */
    public Memo<C> next(boolean onlyVolatile) {
        if (revision == REVISIONS_PER_GENERATION) {
            return new Memo<>(new Generation<>(), recent);
        }
        return onlyVolatile
                ? new Memo<>(revision + 1, recent, older, durableAnswers, durableRevision)
                : new Memo<>(revision + 1, recent, older, new Answers<>(), new Object());
    }

    public <K, V> V get(C context, Query<C, K, V> query, K argument) {
        return recordDependency(answer(context, query, argument));
    }

    /** The query's value for each argument, computed in parallel. */
    public <K, V> List<V> getAll(C context, Query<C, K, V> query, List<K> arguments, int threads) {
        List<V> values = new ArrayList<>(arguments.size());
        for (Answer<C, K, V> answer : Parallel.map(arguments, threads, each -> answer(context, query, each))) {
            values.add(recordDependency(answer));
        }
        return values;
    }

    /** The query's value if it is already cached for this revision, otherwise null. */
    public <K, V> @Nullable V peek(Query<C, K, V> query, K argument) {
        Answer<C, K, V> answer = cached(query, argument);
        return answer == null ? null : answer.value();
    }

    private static <V> V recordDependency(Answer<?, ?, V> answer) {
        List<Answer<?, ?, ?>> asked = ACTIVE_DEPENDENCIES.get();
        if (asked != null) {
            asked.add(answer);
        }
        return answer.value();
    }

    private <K, V> @Nullable Answer<C, K, V> cached(Query<C, K, V> query, K argument) {
        Answer<C, K, V> answer = durableAnswers.get(query, argument);
        return answer != null ? answer : volatileAnswers.get(query, argument);
    }

    private <K, V> Answer<C, K, V> answer(C context, Query<C, K, V> query, K argument) {
        Answer<C, K, V> answer = cached(query, argument);
        if (answer != null) {
            return answer;
        }
        Key key = new Key(query, argument);
        Key lock = Objects.requireNonNullElse(inProgress.putIfAbsent(key, key), key);
        synchronized (lock) {
            try {
                answer = cached(query, argument);
                return answer != null ? answer : store(verifyOrExecute(context, query, argument));
            } finally {
                inProgress.remove(lock, lock);
            }
        }
    }

    private <K, V> Answer<C, K, V> store(Answer<C, K, V> answer) {
        // Another revision may have stored an answer first. That one must win, because values are compared by identity.
        Answer<C, K, V> kept = (answer.isDurable() ? durableAnswers : volatileAnswers).putIfAbsent(answer);
        if (!kept.isDurable() || durableAnswers != recent.initial()) {
            recent.later().put(kept);
        }
        return kept;
    }

    private <K, V> Answer<C, K, V> verifyOrExecute(C context, Query<C, K, V> query, K argument) {
        Object version = query.version == null ? null : query.version.apply(context, argument);
        Answer<C, K, V> old = recent.latest(query, argument);
        old = old != null || older == null ? old : older.latest(query, argument);
        List<Answer<C, ?, ?>> dependencies = new ArrayList<>();
        V value;
        boolean sameDurableRevision = old != null && old.durableRevision() == durableRevision;
        if (old != null
                && Objects.equals(old.version(), version)
                && verify(
                        sameDurableRevision ? old.volatileDependencies() : old.dependencies(), context, dependencies)) {
            if (sameDurableRevision) {
                return old;
            }
            value = old.value();
        } else {
            dependencies.clear();
            V fresh = execute(context, query, argument, dependencies);
            value = old != null && query.same.test(old.value(), fresh) ? old.value() : fresh;
        }
        return new Answer<>(
                query,
                argument,
                value,
                version,
                List.copyOf(dependencies),
                durableRevision,
                volatileAmong(dependencies));
    }

    private static <C> List<Answer<C, ?, ?>> volatileAmong(List<Answer<C, ?, ?>> dependencies) {
        List<Answer<C, ?, ?>> volatileDependencies = new ArrayList<>();
        for (Answer<C, ?, ?> each : dependencies) {
            if (!each.isDurable()) {
                volatileDependencies.add(each);
            }
        }
        if (volatileDependencies.size() > 1) {
            Set<Answer<C, ?, ?>> seen = Collections.newSetFromMap(new IdentityHashMap<>());
            volatileDependencies.removeIf(each -> !seen.add(each));
        }
        return List.copyOf(volatileDependencies);
    }

    /**
     * Whether all these answers still have the same value. It stops at the first change, because the query might not
     * ask for the remaining ones when it is executed again.
     */
    private boolean verify(List<Answer<C, ?, ?>> answers, C context, List<Answer<C, ?, ?>> dependencies) {
        for (Answer<C, ?, ?> then : answers) {
            Answer<C, ?, ?> now = askAgain(context, then);
            if (now.value() != then.value()) {
                return false;
            }
            dependencies.add(now);
        }
        return true;
    }

    private <K, V> Answer<C, K, V> askAgain(C context, Answer<C, K, V> then) {
        return answer(context, then.query(), then.argument());
    }

    @SuppressWarnings("unchecked") // The query asks only this memo, so all its dependencies are answers for C.
    private static <C, K, V> V execute(
            C context, Query<C, K, V> query, K argument, List<Answer<C, ?, ?>> dependencies) {
        List<Answer<?, ?, ?>> outer = ACTIVE_DEPENDENCIES.get();
        ACTIVE_DEPENDENCIES.set((List<Answer<?, ?, ?>>) (List<?>) dependencies);
        try {
            return query.work.apply(context, argument);
        } finally {
            ACTIVE_DEPENDENCIES.set(outer);
        }
    }
}
