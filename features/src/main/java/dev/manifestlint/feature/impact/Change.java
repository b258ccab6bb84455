package dev.manifestlint.feature.impact;

import dev.manifestlint.fact.route.Route;
import dev.manifestlint.finding.Place;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One difference in what a component can reach.
 *
 * @param path the component's manifest, where it is now if it still is anywhere
 * @param receivers empty if the component uses the capability itself; else the unknown components that it offers it to
 * @param routes those that show the difference, the most relevant first; the old ones if the capability is lost
 * @param before what the aspect was; empty unless the kind is {@link Kind#CHANGED}, as is {@code after}
 * @param widens whether something can now be reached that could not be
 * @param privileged the name on the route that is privileged or restricted; null if none is
 */
public record Change(
        Kind kind,
        Aspect aspect,
        String path,
        String receivers,
        List<Route> routes,
        String before,
        String after,
        boolean widens,
        @Nullable String privileged,
        List<Cause> causes) {

    /** What became of a capability. */
    public enum Kind {
        GAINED,
        LOST,
        CHANGED
    }

    /** What differs. */
    public enum Aspect {
        /** Whether the component asks for it. */
        REQUEST,
        /** Whether its route works. */
        ROUTE,
        PROVIDER,
        RIGHTS,
        SUBDIR
    }

    /** The groups of a report, in order. */
    public enum Rank {
        PRIVILEGED_GAIN,
        GAIN,
        CHANGE,
        LOSS
    }

    /** An edit. If it is a removal, its place is in the old text. */
    public record Cause(boolean added, Place place) {}

    static final Comparator<Change> IN_ORDER = Comparator.comparing(Change::rank)
            .thenComparing(Change::path)
            .thenComparing(Change::receivers)
            .thenComparing(change -> change.route().type())
            .thenComparing(change -> change.route().name())
            .thenComparing(Change::aspect)
            .thenComparing(Change::before);

    public Route route() {
        return routes.get(0);
    }

    public Rank rank() {
        if (widens) {
            return privileged == null ? Rank.GAIN : Rank.PRIVILEGED_GAIN;
        }
        return kind == Kind.LOST ? Rank.LOSS : Rank.CHANGE;
    }
}
