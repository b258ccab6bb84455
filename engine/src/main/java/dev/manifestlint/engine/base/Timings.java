package dev.manifestlint.engine.base;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The time that each phase of a run takes, for {@code --debug}. Like a log, there is one for the whole process. */
public final class Timings {
    private static volatile @Nullable Timings recording;

    private final Map<String, Duration> spent = new LinkedHashMap<>();

    private Timings() {}

    public static Timings start() {
        Timings timings = new Timings();
        recording = timings;
        return timings;
    }

    /** Does some work, and adds its time to a phase if timings are being recorded. */
    public static <T extends @Nullable Object> T of(String phase, Supplier<T> work) {
        Timings timings = recording;
        if (timings == null) {
            return work.get();
        }
        long start = System.nanoTime();
        try {
            return work.get();
        } finally {
            timings.add(phase, Duration.ofNanos(System.nanoTime() - start));
        }
    }

    private synchronized void add(String phase, Duration time) {
        spent.merge(phase, time, Duration::plus);
    }

    /** Each phase in the order in which it first ended. The times of threads that worked side by side are added up. */
    public synchronized Map<String, Duration> stop() {
        recording = null;
        return new LinkedHashMap<>(spent);
    }
}
