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
public final class Trails implements Derived {
    private final List<Waypoint> starts = new ArrayList<>();
    private final Map<String, List<Waypoint>> successors = new HashMap<>();
    private final Set<Manifest> focus = new HashSet<>();
    private final List<Waypoint> all = new ArrayList<>();
    private @Nullable Map<String, Step> fromStart;
    private @Nullable Map<String, Step> fromFocus;

    public Trails(List<Step> steps, List<Focus> focused) {
        focused.forEach(each -> focus.add(each.manifest()));
        for (Step step : steps) {
            Waypoint previous = step.previous();
            (previous == null ? starts : successors.computeIfAbsent(previous.key(), unused -> new ArrayList<>(1)))
                    .add(step.next());
            all.add(step.next());
        }
    }

    public List<Waypoint> starts() {
        return sorted(starts);
    }

    public List<Waypoint> after(Waypoint point) {
        return sorted(successors.getOrDefault(point.key(), List.of()));
    }

    private static List<Waypoint> sorted(List<Waypoint> points) {
        if (points.size() < 2) {
            return points;
        }
        // By content and not by position, so that reordering a manifest does not change which route is shown.
        Map<String, List<Waypoint>> byContent = new TreeMap<>();
        for (Waypoint point : points) {
            byContent
                    .computeIfAbsent(
                            point.manifest().path() + " " + point.place().label(), unused -> new ArrayList<>(1))
                    .add(point);
        }
        List<Waypoint> sorted = new ArrayList<>();
        byContent.values().forEach(sorted::addAll);
        return sorted;
    }

    /** A shortest route to a waypoint, from its start. */
    public List<Waypoint> to(Waypoint end) {
        Deque<Waypoint> route = new ArrayDeque<>(List.of(end));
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

    private static void extendBackwards(Deque<Waypoint> route, Map<String, Step> tree) {
        for (Step step = tree.get(route.getFirst().key());
                step != null && step.previous() != null;
                step = tree.get(route.getFirst().key())) {
            route.addFirst(step.previous());
        }
    }

    /** The route to a break, as places to show. */
    public List<Place> flowTo(Break broken) {
        List<Place> places = new ArrayList<>();
        for (Waypoint point : to(broken.at())) {
            places.add(point.place());
        }
        places.add(broken.place());
        return places;
    }

    /** A sentence that names the component that needs a route, with a space before it; empty if none is known to. */
    public String consumerOf(Waypoint point) {
        // Without quotes, so that a baseline entry does not depend on which of several consumers is named.
        return point.demand().consumed()
                ? " It is needed by " + to(point).get(0).manifest().path() + "."
                : "";
    }

    private Map<String, Step> search(List<Waypoint> sources) {
        Map<String, Step> reachedBy = new HashMap<>();
        Deque<Waypoint> pending = new ArrayDeque<>();
        for (Waypoint source : sources) {
            if (reachedBy.putIfAbsent(source.key(), Step.start(source)) == null) {
                pending.add(source);
            }
        }
        while (!pending.isEmpty()) {
            Waypoint point = pending.remove();
            for (Waypoint next : after(point)) {
                if (reachedBy.putIfAbsent(next.key(), new Step(point, next)) == null) {
                    pending.add(next);
                }
            }
        }
        return reachedBy;
    }
}
