package dev.manifestlint.fact.route;

import dev.manifestlint.fact.Derived;
import org.jspecify.annotations.Nullable;

/** One move along a route. {@code previous} is null where a route starts. */
public record Step(@Nullable Waypoint previous, Waypoint next) implements Derived {
    public String key() {
        return next.key();
    }

    public static Step start(Waypoint first) {
        return new Step(null, first);
    }
}
