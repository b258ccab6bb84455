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
    private static final ThreadLocal<@Nullable List<Answer<?, ?, ?>>> ASKED = new ThreadLocal<>();

    /** A question, and the lock that its answer is worked out under. */
    private record Question(Query<?, ?, ?> query, Object argument) {}

    /**
     * The latest answers of some revisions. They are only candidates, and are always verified.
     *
     * @param opening the lasting answers of its first era, which for a single run are nearly all and so are kept once
     */
    private record Generation<C>(Answers<C> opening, Answers<C> later) {
        Generation() {
            this(new Answers<>(), new Answers<>());
        }

        <K, V> @Nullable Answer<C, K, V> latest(Query<C, K, V> query, K argument) {
            Answer<C, K, V> answer = later.get(query, argument);
            return answer != null ? answer : opening.get(query, argument);
        }
    }

    private final int revision;
    private final Generation<C> recent;
    private final @Nullable Generation<C> older;

    /** Shared by revisions that differ only in fleeting inputs, which thus verify none of it. */
    private final Answers<C> lasting;

    /** Stands for {@link #lasting}, which an answer must not keep alive. */
    private final Object era;

    private final Answers<C> fleeting = new Answers<>();
    private final Map<Question, Question> underWay = new ConcurrentHashMap<>();

    public Memo() {
        this(new Generation<>(), null);
    }

    private Memo(Generation<C> fresh, @Nullable Generation<C> older) {
        this(0, fresh, older, fresh.opening(), new Object());
    }

    private Memo(int revision, Generation<C> recent, @Nullable Generation<C> older, Answers<C> lasting, Object era) {
        this.revision = revision;
        this.recent = recent;
        this.older = older;
        this.lasting = lasting;
        this.era = era;
    }

    /** The next revision. {@code onlyFleeting} promises that every other input has the version that it has here. */
    public Memo<C> next(boolean onlyFleeting) {
        if (revision == REVISIONS_PER_GENERATION) {
            return new Memo<>(new Generation<>(), recent);
        }
        return onlyFleeting
                ? new Memo<>(revision + 1, recent, older, lasting, era)
                : new Memo<>(revision + 1, recent, older, new Answers<>(), new Object());
    }

    public <K, V> V get(C context, Query<C, K, V> query, K argument) {
        return use(answer(context, query, argument));
    }

    /** Several answers, worked out side by side. */
    public <K, V> List<V> getAll(C context, Query<C, K, V> query, List<K> arguments, int threads) {
        List<V> values = new ArrayList<>(arguments.size());
        for (Answer<C, K, V> answer : Parallel.map(arguments, threads, each -> answer(context, query, each))) {
            values.add(use(answer));
        }
        return values;
    }

    /** The answer if something has already asked for it, else null. */
    public <K, V> @Nullable V peek(Query<C, K, V> query, K argument) {
        Answer<C, K, V> answer = known(query, argument);
        return answer == null ? null : answer.value();
    }

    private static <V> V use(Answer<?, ?, V> answer) {
        List<Answer<?, ?, ?>> asked = ASKED.get();
        if (asked != null) {
            asked.add(answer);
        }
        return answer.value();
    }

    private <K, V> @Nullable Answer<C, K, V> known(Query<C, K, V> query, K argument) {
        Answer<C, K, V> answer = lasting.get(query, argument);
        return answer != null ? answer : fleeting.get(query, argument);
    }

    private <K, V> Answer<C, K, V> answer(C context, Query<C, K, V> query, K argument) {
        Answer<C, K, V> answer = known(query, argument);
        if (answer != null) {
            return answer;
        }
        Question question = new Question(query, argument);
        Question lock = Objects.requireNonNullElse(underWay.putIfAbsent(question, question), question);
        synchronized (lock) {
            try {
                answer = known(query, argument);
                return answer != null ? answer : keep(find(context, query, argument));
            } finally {
                underWay.remove(lock, lock);
            }
        }
    }

    private <K, V> Answer<C, K, V> keep(Answer<C, K, V> answer) {
        // Another revision may have got there first, and values are compared by identity.
        Answer<C, K, V> kept = (answer.isLasting() ? lasting : fleeting).putIfAbsent(answer);
        if (!kept.isLasting() || lasting != recent.opening()) {
            recent.later().put(kept);
        }
        return kept;
    }

    private <K, V> Answer<C, K, V> find(C context, Query<C, K, V> query, K argument) {
        Object version = query.version == null ? null : query.version.apply(context, argument);
        Answer<C, K, V> old = recent.latest(query, argument);
        old = old != null || older == null ? old : older.latest(query, argument);
        List<Answer<C, ?, ?>> used = new ArrayList<>();
        V value;
        boolean sameEra = old != null && old.era() == era;
        if (old != null
                && Objects.equals(old.version(), version)
                && stillHold(sameEra ? old.unsettled() : old.used(), context, used)) {
            if (sameEra) {
                return old;
            }
            value = old.value();
        } else {
            used.clear();
            V fresh = work(context, query, argument, used);
            value = old != null && query.same.test(old.value(), fresh) ? old.value() : fresh;
        }
        return new Answer<>(query, argument, value, version, List.copyOf(used), era, unsettledAmong(used));
    }

    private static <C> List<Answer<C, ?, ?>> unsettledAmong(List<Answer<C, ?, ?>> used) {
        List<Answer<C, ?, ?>> unsettled = new ArrayList<>();
        for (Answer<C, ?, ?> each : used) {
            if (!each.isLasting()) {
                unsettled.add(each);
            }
        }
        if (unsettled.size() > 1) {
            Set<Answer<C, ?, ?>> seen = Collections.newSetFromMap(new IdentityHashMap<>());
            unsettled.removeIf(each -> !seen.add(each));
        }
        return List.copyOf(unsettled);
    }

    /** Stops at the first change, since the work might not have asked the later questions after it. */
    private boolean stillHold(List<Answer<C, ?, ?>> answers, C context, List<Answer<C, ?, ?>> used) {
        for (Answer<C, ?, ?> then : answers) {
            Answer<C, ?, ?> now = askAgain(context, then);
            if (now.value() != then.value()) {
                return false;
            }
            used.add(now);
        }
        return true;
    }

    private <K, V> Answer<C, K, V> askAgain(C context, Answer<C, K, V> then) {
        return answer(context, then.query(), then.argument());
    }

    @SuppressWarnings("unchecked") // The work asks only this memo, so all that it adds are answers for C.
    private static <C, K, V> V work(C context, Query<C, K, V> query, K argument, List<Answer<C, ?, ?>> used) {
        List<Answer<?, ?, ?>> outer = ASKED.get();
        ASKED.set((List<Answer<?, ?, ?>>) (List<?>) used);
        try {
            return query.work.apply(context, argument);
        } finally {
            ASKED.set(outer);
        }
    }
}
