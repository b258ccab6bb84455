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
 * @param ofPlatform whether it is only that the platform is not known to offer the capability to a test or driver
 */
public record Break(
        RouteNode at,
        Place place,
        Level level,
        @Nullable Link unserved,
        @Nullable Routed blamed,
        boolean ofPlatform) implements Derived {
    public Break(RouteNode at, Place place, Level level, @Nullable Link unserved, @Nullable Routed blamed) {
        this(at, place, level, unserved, blamed, false);
    }

    /** It is never an error, since the platform may start the component elsewhere, or may have changed. */
    public static Break inPlatform(Need need, Place place) {
        Level level = need.demand().levelOfAbsence() == Level.NOTE ? Level.NOTE : Level.WARNING;
        return new Break(need, place, level, null, null, true);
    }

    public Ending.Cause cause() {
        if (ofPlatform) {
            return level == Level.NOTE ? Ending.Cause.TOLERATED_IN_PLATFORM : Ending.Cause.NOT_IN_PLATFORM;
        }
        return switch (level) {
            case ERROR -> Ending.Cause.BREAK;
            case WARNING -> Ending.Cause.PROBABLE_BREAK;
            case NOTE -> Ending.Cause.TOLERATED_BREAK;
        };
    }
}
