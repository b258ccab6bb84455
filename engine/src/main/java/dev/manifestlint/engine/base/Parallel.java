package dev.manifestlint.engine.base;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;

/** Spreads independent work over threads and returns the results in order. */
public final class Parallel {
    private Parallel() {}

    public static <T, R> List<R> map(List<T> items, int threads, Function<T, R> work) {
        List<R> results = new ArrayList<>(Collections.nCopies(items.size(), null));
        AtomicInteger next = new AtomicInteger();
        Runnable worker = () -> {
            for (int i = next.getAndIncrement(); i < items.size(); i = next.getAndIncrement()) {
                results.set(i, work.apply(items.get(i)));
            }
        };
        List<Background<Boolean>> helpers = new ArrayList<>();
        for (int i = 1; i < Math.min(threads, items.size()); i++) {
            helpers.add(Background.start(() -> {
                worker.run();
                return true;
            }));
        }
        try {
            worker.run();
        } finally {
            next.set(items.size());
        }
        helpers.forEach(Background::get);
        return results;
    }
}
