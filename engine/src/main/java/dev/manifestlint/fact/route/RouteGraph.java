package dev.manifestlint.fact.route;

import dev.manifestlint.fact.Derived;
import dev.manifestlint.fact.Manifest;
import dev.manifestlint.finding.Place;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** All the steps that were taken, for telling afterwards how a waypoint was reached. */
public final class RouteGraph implements Derived {
    private final List<RouteNode> starts = new ArrayList<>();
    private final Map<String, List<RouteNode>> successors = new HashMap<>();
    private final Set<Manifest> focus = new HashSet<>();
    private final List<RouteNode> all = new ArrayList<>();
    private @Nullable Map<String, RouteEdge> fromStart;
    private @Nullable Map<String, RouteEdge> fromFocus;

    public RouteGraph(List<RouteEdge> steps, List<Focus> focused) {
        focused.forEach(each -> focus.add(each.manifest()));
        for (RouteEdge step : steps) {
            RouteNode previous = step.previous();
            (previous == null ? starts : successors.computeIfAbsent(previous.key(), unused -> new ArrayList<>(1)))
                    .add(step.next());
            all.add(step.next());
        }
    }

    public List<RouteNode> starts() {
        return sorted(starts);
    }

    public List<RouteNode> after(RouteNode point) {
        return sorted(successors.getOrDefault(point.key(), List.of()));
    }

    private static List<RouteNode> sorted(List<RouteNode> points) {
        if (points.size() < 2) {
            return points;
        }
        // By content and not by position, so that reordering a manifest does not change which route is shown.
        Map<String, List<RouteNode>> byContent = new TreeMap<>();
        for (RouteNode point : points) {
            byContent
                    .computeIfAbsent(
                            point.manifest().path() + " " + point.place().label(), unused -> new ArrayList<>(1))
                    .add(point);
        }
        List<RouteNode> sorted = new ArrayList<>();
        byContent.values().forEach(sorted::addAll);
        return sorted;
    }

    /** A shortest route to a waypoint, from its start. */
    public List<RouteNode> to(RouteNode end) {
        Deque<RouteNode> route = new ArrayDeque<>(List.of(end));
        if (!focus.contains(end.manifest())) {
            if (fromFocus == null) {
                fromFocus = search(sorted(all.stream()
                        .filter(point -> focus.contains(point.manifest()))
                        .toList()));
            }
            extendBackwards(route, fromFocus);
        }
        if (fromStart == null) {
            fromStart = search(starts());
        }
        extendBackwards(route, fromStart);
        return List.copyOf(route);
    }

    private static void extendBackwards(Deque<RouteNode> route, Map<String, RouteEdge> tree) {
        for (RouteEdge step = tree.get(route.getFirst().key());
                step != null && step.previous() != null;
                step = tree.get(route.getFirst().key())) {
            route.addFirst(step.previous());
        }
    }

    /** The route to a break, as places to show. */
    public List<Place> flowTo(Break broken) {
        List<Place> places = new ArrayList<>();
        for (RouteNode point : to(broken.at())) {
            places.add(point.place());
        }
        places.add(broken.place());
        return places;
    }

    /** A sentence that names the component that needs a route, with a space before it; empty if none is known to. */
    public String consumerOf(RouteNode point) {
        // Without quotes, so that a baseline entry does not depend on which of several consumers is named.
        return point.demand().consumed()
                ? " It is needed by " + to(point).get(0).manifest().path() + "."
                : "";
    }

    private Map<String, RouteEdge> search(List<RouteNode> sources) {
        Map<String, RouteEdge> reachedBy = new HashMap<>();
        Deque<RouteNode> pending = new ArrayDeque<>();
        for (RouteNode source : sources) {
            if (reachedBy.putIfAbsent(source.key(), RouteEdge.start(source)) == null) {
                pending.add(source);
            }
        }
        while (!pending.isEmpty()) {
            RouteNode point = pending.remove();
            for (RouteNode next : after(point)) {
                if (reachedBy.putIfAbsent(next.key(), new RouteEdge(point, next)) == null) {
                    pending.add(next);
                }
            }
        }
        return reachedBy;
    }
}
