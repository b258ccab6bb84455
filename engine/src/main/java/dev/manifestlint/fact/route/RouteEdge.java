package dev.manifestlint.fact.route;

import dev.manifestlint.fact.Derived;
import org.jspecify.annotations.Nullable;

/** An edge of the route graph, from a node to the next one towards the source. A start has no {@code previous}. */
public record RouteEdge(@Nullable RouteNode previous, RouteNode next) implements Derived {
    public String key() {
        return next.key();
    }

    public static RouteEdge start(RouteNode first) {
        return new RouteEdge(null, first);
    }
}
