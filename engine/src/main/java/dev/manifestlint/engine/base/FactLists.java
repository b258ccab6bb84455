package dev.manifestlint.engine.base;

import java.util.List;

/** Picks facts out of a mixed list. */
public final class FactLists {
    private FactLists() {}

    public static <T> List<T> ofType(List<Object> facts, Class<T> type) {
        return facts.stream().filter(type::isInstance).map(type::cast).toList();
    }
}
