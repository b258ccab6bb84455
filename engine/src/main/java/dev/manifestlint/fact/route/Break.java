package dev.manifestlint.fact.route;

import dev.manifestlint.fact.Derived;
import dev.manifestlint.fact.cml.Routed;
import dev.manifestlint.finding.Level;
import dev.manifestlint.finding.Place;
import org.jspecify.annotations.Nullable;

/**
 * A failure that the rules found at a node of the route graph.
 *
 * @param unserved the child that is offered nothing, if that is the fault
 * @param blamed the entry at fault, if there is one
 */
public record Break(
        RouteNode at,
        Place place,
        Level level,
        @Nullable Link unserved,
        @Nullable Routed blamed) implements Derived {
    public Ending.Cause cause() {
        return switch (level) {
            case ERROR -> Ending.Cause.BREAK;
            case WARNING -> Ending.Cause.PROBABLE_BREAK;
            case NOTE -> Ending.Cause.TOLERATED_BREAK;
        };
    }
}
