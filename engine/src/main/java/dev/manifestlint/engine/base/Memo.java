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
 * The answers to queries in one revision of their inputs. Each answer records which others it used, and a later
 * revision takes it over if those are unchanged, as rust-analyzer's salsa does. Safe for use by several threads.
 */
public final class Memo<C> {
    /** An answer that no revision has asked for in twice this many is forgotten. */
    static final int REVISIONS_PER_GENERATION = 512;

    /** What the work that is running on this thread has asked for so far. */
    private static final ThreadLocal<@Nullable List<Answer<?, ?, ?>>> ACTIVE_DEPENDENCIES = new ThreadLocal<>();

    /** A question, and the lock that its answer is worked out under. */
    private record Key(Query<?, ?, ?> query, Object argument) {}

    /**
     * The latest answers of some revisions. They are only candidates, and are always verified.
     *
     * @param initial the lasting answers of its first era, which for a single run are nearly all and so are kept once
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

    /** Shared by revisions that differ only in fleeting inputs, which thus verify none of it. */
    private final Answers<C> durableAnswers;

    /** Stands for {@link #durableAnswers}, which an answer must not keep alive. */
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

    /** The next revision. {@code onlyVolatile} promises that every other input has the version that it has here. */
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

    /** Several answers, worked out side by side. */
    public <K, V> List<V> getAll(C context, Query<C, K, V> query, List<K> arguments, int threads) {
        List<V> values = new ArrayList<>(arguments.size());
        for (Answer<C, K, V> answer : Parallel.map(arguments, threads, each -> answer(context, query, each))) {
            values.add(recordDependency(answer));
        }
        return values;
    }

    /** The answer if something has already asked for it, else null. */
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
        // Another revision may have got there first, and values are compared by identity.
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

    /** Stops at the first change, since the work might not have asked the later questions after it. */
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
