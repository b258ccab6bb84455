package dev.manifestlint.engine.base;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Picks facts out of a mixed list, and compares lists. */
public final class FactLists {
    private FactLists() {}

    public static <T> List<T> ofType(List<Object> facts, Class<T> type) {
        List<T> found = new ArrayList<>();
        for (Object fact : facts) {
            if (type.isInstance(fact)) {
                found.add(type.cast(fact));
            }
        }
        return Collections.unmodifiableList(found);
    }

    /** Whether two lists hold the same instances in the same order. */
    public static boolean areIdentical(List<?> one, List<?> other) {
        boolean identical = one.size() == other.size();
        for (int i = 0; identical && i < one.size(); i++) {
            identical = one.get(i) == other.get(i);
        }
        return identical;
    }
}
