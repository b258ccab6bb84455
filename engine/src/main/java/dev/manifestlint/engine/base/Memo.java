package dev.manifestlint.engine.base;

import java.util.ArrayList;
import java.util.HashSet;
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
    private static final int REVISIONS_PER_GENERATION = 512;

    /** What the work that is running on this thread has asked for so far. */
    private static final ThreadLocal<@Nullable List<Slot<?>>> ASKED = new ThreadLocal<>();

    private static final class Key<C, K, V> {
        final Query<C, K, V> query;
        final K argument;

        Key(Query<C, K, V> query, K argument) {
            this.query = query;
            this.argument = argument;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Key<?, ?, ?> that && query == that.query && argument.equals(that.argument);
        }

        @Override
        public int hashCode() {
            return query.hashCode() * 31 + argument.hashCode();
        }
    }

    /** {@code unsettled} are those of the used answers that could differ within the era that this one was verified in. */
    private record Answer<C>(
            Key<C, ?, ?> key,
            Object value,
            @Nullable Object version,
            List<Answer<C>> used,
            Object era,
            List<Answer<C>> unsettled) {}

    /** The place of one answer in one revision. A lasting answer rests on nothing that is {@link Query.Fleeting}. */
    private static final class Slot<C> {
        volatile @Nullable Answer<C> answer;
        boolean lasting;

        Answer<C> answer() {
            return Objects.requireNonNull(answer);
        }
    }

    private final int revision;

    /** The latest answers of any revision. They are only candidates, and are always verified. */
    private final Map<Key<C, ?, ?>, Answer<C>> recent;

    private final Map<Key<C, ?, ?>, Answer<C>> older;

    /** Shared by revisions that differ only in fleeting inputs, which thus verify none of it. */
    private final Map<Key<C, ?, ?>, Slot<C>> lasting;

    /** Stands for {@link #lasting}, which an answer must not keep alive. */
    private final Object era;

    private final Map<Key<C, ?, ?>, Slot<C>> own = new ConcurrentHashMap<>();

    public Memo() {
        this(0, new ConcurrentHashMap<>(), Map.of(), new ConcurrentHashMap<>(), new Object());
    }

    private Memo(
            int revision,
            Map<Key<C, ?, ?>, Answer<C>> recent,
            Map<Key<C, ?, ?>, Answer<C>> older,
            Map<Key<C, ?, ?>, Slot<C>> lasting,
            Object era) {
        this.revision = revision;
        this.recent = recent;
        this.older = older;
        this.lasting = lasting;
        this.era = era;
    }

    /** The next revision. {@code onlyFleeting} promises that every other input has the version that it has here. */
    public Memo<C> next(boolean onlyFleeting) {
        if (revision == REVISIONS_PER_GENERATION) {
            return new Memo<>(0, new ConcurrentHashMap<>(), recent, new ConcurrentHashMap<>(), new Object());
        }
        return onlyFleeting
                ? new Memo<>(revision + 1, recent, older, lasting, era)
                : new Memo<>(revision + 1, recent, older, new ConcurrentHashMap<>(), new Object());
    }

    public <K, V> V get(C context, Query<C, K, V> query, K argument) {
        return use(slot(context, new Key<>(query, argument)), query);
    }

    /** Several answers, worked out side by side. */
    public <K, V> List<V> getAll(C context, Query<C, K, V> query, List<K> arguments, int threads) {
        List<V> values = new ArrayList<>(arguments.size());
        for (Slot<C> slot : Parallel.map(arguments, threads, each -> slot(context, new Key<>(query, each)))) {
            values.add(use(slot, query));
        }
        return values;
    }

    /** The answer if something has already asked for it, else null. */
    public <K, V> @Nullable V peek(Query<C, K, V> query, K argument) {
        Key<C, K, V> key = new Key<>(query, argument);
        Slot<C> slot = own.get(key);
        slot = lasting.getOrDefault(key, slot);
        Answer<C> answer = slot == null ? null : slot.answer;
        return answer == null ? null : valueOf(answer, query);
    }

    private <V> V use(Slot<C> slot, Query<C, ?, V> query) {
        List<Slot<?>> asked = ASKED.get();
        if (asked != null) {
            asked.add(slot);
        }
        return valueOf(slot.answer(), query);
    }

    private Slot<C> slot(C context, Key<C, ?, ?> key) {
        Slot<C> shared = lasting.get(key);
        if (shared != null) {
            return shared;
        }
        Slot<C> slot = own.computeIfAbsent(key, unused -> new Slot<>());
        synchronized (slot) {
            if (slot.answer == null) {
                fill(slot, context, key);
                recent.put(key, slot.answer());
            }
            if (!slot.lasting) {
                return slot;
            }
            // Another revision may have got there first, and values are compared by identity.
            Slot<C> first = Objects.requireNonNullElse(lasting.putIfAbsent(key, slot), slot);
            own.remove(key);
            return first;
        }
    }

    private <K, V> void fill(Slot<C> slot, C context, Key<C, K, V> key) {
        Query<C, K, V> query = key.query;
        Object version = query.version == null ? null : query.version.apply(context, key.argument);
        Answer<C> old = recent.getOrDefault(key, older.get(key));
        List<Slot<C>> used = new ArrayList<>();
        Object value;
        boolean sameEra = old != null && old.era() == era;
        if (old != null
                && Objects.equals(old.version(), version)
                && stillHold(sameEra ? old.unsettled() : old.used(), context, used)) {
            if (sameEra) {
                slot.lasting = used.isEmpty() && !(version instanceof Query.Fleeting);
                slot.answer = old;
                return;
            }
            value = old.value();
        } else {
            used.clear();
            V fresh = work(context, key, used);
            value = old != null && query.same.test(valueOf(old, query), fresh) ? old.value() : fresh;
        }
        List<Answer<C>> answers = new ArrayList<>(used.size());
        List<Answer<C>> unsettled = new ArrayList<>();
        Set<Slot<C>> seen = new HashSet<>();
        for (Slot<C> each : used) {
            answers.add(each.answer());
            if (!each.lasting && seen.add(each)) {
                unsettled.add(each.answer());
            }
        }
        slot.lasting = unsettled.isEmpty() && !(version instanceof Query.Fleeting);
        slot.answer = new Answer<>(key, value, version, List.copyOf(answers), era, List.copyOf(unsettled));
    }

    /** Stops at the first change, since the work might not have asked the later questions after it. */
    private boolean stillHold(List<Answer<C>> answers, C context, List<Slot<C>> used) {
        for (Answer<C> then : answers) {
            Slot<C> now = slot(context, then.key());
            if (now.answer().value() != then.value()) {
                return false;
            }
            used.add(now);
        }
        return true;
    }

    @SuppressWarnings("unchecked") // The work asks only this memo, so all that it adds are slots of C.
    private static <C, K, V> V work(C context, Key<C, K, V> key, List<Slot<C>> used) {
        List<Slot<?>> outer = ASKED.get();
        ASKED.set((List<Slot<?>>) (List<?>) used);
        try {
            return key.query.work.apply(context, key.argument);
        } finally {
            ASKED.set(outer);
        }
    }

    @SuppressWarnings({"unchecked", "UnusedVariable"}) // The query made the answer, and is passed to fix its type.
    private static <C, V> V valueOf(Answer<C> answer, Query<C, ?, V> query) {
        return (V) answer.value();
    }
}
