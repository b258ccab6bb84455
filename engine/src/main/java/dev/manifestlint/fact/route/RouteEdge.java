package dev.manifestlint.fact.route;

import dev.manifestlint.fact.Derived;
import org.jspecify.annotations.Nullable;

/** One move along a route. {@code previous} is null where a route starts. */
public record RouteEdge(@Nullable RouteNode previous, RouteNode next) implements Derived {
    public String key() {
        return next.key();
    }

    public static RouteEdge start(RouteNode first) {
        return new RouteEdge(null, first);
    }
}
