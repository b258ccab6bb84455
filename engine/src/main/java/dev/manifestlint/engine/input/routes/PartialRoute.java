package dev.manifestlint.engine.input.routes;

import dev.manifestlint.fact.route.Leg;
import dev.manifestlint.fact.route.Link;
import dev.manifestlint.fact.route.RouteNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The hops of a route from its start to some node. Routes that branch share their common prefix.
 *
 * @param link the link that was crossed to get here, if any
 * @param descents the links crossed from parent to child and not yet back, the latest last
 */
record PartialRoute(
        @Nullable PartialRoute previous,
        RouteNode node,
        Leg hop,
        @Nullable Link link,
        List<Link> descents) {
    /** Whether it may cross a link upwards: a route that came down into an instance leaves by the same parent. */
    @SuppressWarnings("ReferenceEquality") // There is one link for each child.
    boolean mayClimb(Link up) {
        return descents.isEmpty() || descents.get(descents.size() - 1) == up;
    }

    PartialRoute then(RouteNode next, Leg nextHop, @Nullable Link crossed, boolean climbs) {
        List<Link> below = descents;
        if (crossed != null && !climbs) {
            below = new ArrayList<>(descents);
            below.add(crossed);
        } else if (crossed != null && !descents.isEmpty()) {
            below = descents.subList(0, descents.size() - 1);
        }
        return new PartialRoute(this, next, nextHop, crossed, below);
    }

    /** Every prefix, from the start alone to this one. */
    List<PartialRoute> prefixes() {
        List<PartialRoute> prefixes = new ArrayList<>();
        for (PartialRoute prefix = this; prefix != null; prefix = prefix.previous) {
            prefixes.add(prefix);
        }
        Collections.reverse(prefixes);
        return prefixes;
    }

    /** Adds its hops and links to an identity set, and returns whether any was new. */
    boolean addTo(Set<Object> passed) {
        boolean anyNew = false;
        for (PartialRoute prefix = this; prefix != null; prefix = prefix.previous) {
            anyNew |= passed.add(prefix.hop);
            anyNew |= prefix.link != null && passed.add(prefix.link);
        }
        return anyNew;
    }
}
