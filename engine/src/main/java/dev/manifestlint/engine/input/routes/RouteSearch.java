package dev.manifestlint.engine.input.routes;

import dev.manifestlint.engine.input.routes.PartialRoute.Move;
import dev.manifestlint.fact.cml.CapabilityType;
import dev.manifestlint.fact.cml.Offer;
import dev.manifestlint.fact.route.Ending;
import dev.manifestlint.fact.route.Leg;
import dev.manifestlint.fact.route.Link;
import dev.manifestlint.fact.route.Need;
import dev.manifestlint.fact.route.Provider;
import dev.manifestlint.fact.route.RouteNode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Follows one start to all its endings, breadth first, by joining the branches that {@link RouteWalker} gives.
 *
 * <p>Where paths split and rejoin, their number can be exponential. So after {@link #MOST_PATHS} paths to a node, a
 * further one goes on only if it has a hop or link that none of those had. No ending is lost by that. A path that is
 * dropped inside a child would have gone on like the others until it climbed out again, so it is resumed at each place
 * where one of them does.
 */
final class RouteSearch {
    static final int MOST_PATHS = 64;

    /**
     * A path that has ended.
     *
     * @param uncrossed the link that it failed to cross, if any
     */
    record Ended(PartialRoute path, @Nullable Link uncrossed, Ending ending) {}

    /** The paths that have come to one node in the same way. */
    private static final class Arrivals {
        private final PartialRoute first;
        private final Set<Object> passed = Collections.newSetFromMap(new IdentityHashMap<>(0));
        private int count = 1;

        Arrivals(PartialRoute first) {
            this.first = first;
        }

        boolean hasAnythingNew(PartialRoute path) {
            if (count++ == 1) {
                first.addTo(passed);
            }
            return path.addTo(passed);
        }
    }

    /**
     * What paths that enter a child at the same node have in common.
     *
     * @param exits one path to each position from which they climb back to the parent
     * @param dropped the entries of those that were dropped in the child
     */
    private record Visit(Map<List<String>, PartialRoute> exits, Set<PartialRoute> dropped) {}

    private final RouteWalker walker;
    private final RouteNode first;
    private final Function<RouteNode, Leg> hops;
    private final Map<List<Object>, Arrivals> arrivals = new HashMap<>();
    private final Map<List<String>, Visit> visits = new HashMap<>();
    private final Deque<PartialRoute> pending = new ArrayDeque<>();
    private final Deque<PartialRoute> resumed = new ArrayDeque<>();
    private final Map<String, PartialRoute> subjects = new LinkedHashMap<>();
    private final List<Ended> ended = new ArrayList<>();
    private boolean abridged;

    RouteSearch(RouteWalker walker, Function<RouteNode, Leg> hops, PartialRoute start) {
        this.walker = walker;
        this.first = start.node();
        this.hops = hops;
        arrive(start);
        while (!pending.isEmpty() || !resumed.isEmpty()) {
            boolean onlyUp = pending.isEmpty();
            expand(onlyUp ? resumed.remove() : pending.remove(), onlyUp);
        }
        ended.forEach(each -> subjects.remove(each.path().subject().node().key()));
        subjects.values().forEach(endless -> ended.add(new Ended(endless, null, Endings.cycle(endless.node()))));
    }

    /** Never empty. */
    List<Ended> ended() {
        return ended;
    }

    /** Whether some paths were left out because there are too many. */
    boolean abridged() {
        return abridged;
    }

    private void expand(PartialRoute path, boolean onlyUp) {
        for (RouteWalker.Branch branch : walker.branchesFrom(path.node())) {
            Link link = branch.link();
            RouteNode next = branch.next();
            if (branch.climbs() && link != null) {
                noteExit(path);
                if (!path.mayClimb(link)) {
                    continue;
                }
            } else if (onlyUp) {
                continue;
            }
            if (next == null) {
                ended.add(new Ended(
                        path,
                        link,
                        walker.endings().forStart(first, path.node(), Objects.requireNonNull(branch.ending()))));
                openDictionary(path);
            } else {
                Move move = link == null ? Move.STAY : branch.climbs() ? Move.UP : Move.DOWN;
                arrive(path.then(next, hops.apply(next), link, move));
            }
        }
    }

    /** A component that gets a dictionary gets everything in it, so each item has a route too. */
    private void openDictionary(PartialRoute path) {
        if (path.node() instanceof Provider provider && provider.capability().type() == CapabilityType.DICTIONARY) {
            for (Offer content : walker.family().contentsOf(provider.capability())) {
                Need need = Need.at(content, false);
                arrive(path.then(need, hops.apply(need), null, Move.OPEN));
            }
        }
    }

    private void arrive(PartialRoute path) {
        PartialRoute entry = path.entry();
        subjects.putIfAbsent(path.subject().node().key(), path.subject());
        Arrivals earlier = arrivals.putIfAbsent(
                List.of(path.position(), entry == null ? List.of() : entry.position()), new Arrivals(path));
        if (earlier == null || earlier.hasAnythingNew(path)) {
            pending.add(path);
            return;
        }
        boolean circular = path.runsInCircle();
        if (!circular && earlier.count <= MOST_PATHS) {
            pending.add(path);
            return;
        }
        abridged |= !circular;
        if (entry != null && visitBy(entry).dropped().add(entry)) {
            visitBy(entry).exits().values().forEach(exit -> resumed.add(entry.followedBy(exit)));
        }
    }

    private void noteExit(PartialRoute path) {
        PartialRoute entry = path.entry();
        if (entry != null && visitBy(entry).exits().putIfAbsent(path.position(), path) == null) {
            visitBy(entry).dropped().forEach(other -> resumed.add(other.followedBy(path)));
        }
    }

    private Visit visitBy(PartialRoute entry) {
        return visits.computeIfAbsent(
                entry.position(), unused -> new Visit(new LinkedHashMap<>(), new LinkedHashSet<>()));
    }
}
