package dev.manifestlint.feature.ide;

import dev.manifestlint.engine.analysis.RouteMap;
import dev.manifestlint.engine.input.cml.Component;
import dev.manifestlint.fact.Manifest;
import dev.manifestlint.fact.cml.Backing;
import dev.manifestlint.fact.cml.Routed;
import dev.manifestlint.fact.cml.Section;
import dev.manifestlint.fact.cml.Setting;
import dev.manifestlint.fact.route.Break;
import dev.manifestlint.fact.route.Lookup;
import dev.manifestlint.fact.route.Need;
import dev.manifestlint.fact.route.Provider;
import dev.manifestlint.fact.route.RouteEdge;
import dev.manifestlint.fact.route.RouteGraph;
import dev.manifestlint.fact.route.RouteNode;
import dev.manifestlint.source.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The routes of the capability whose name is at some place, as the route rules follow them. */
final class RoutesAtCursor {
    /** One way that a route goes, and the break that ends it, if one does. */
    record Journey(List<RouteNode> points, @Nullable Break broken) {
        RouteNode last() {
            return points.get(points.size() - 1);
        }

        /** The first, since storage goes on to the provider of its directory. */
        @Nullable
        RouteNode provider() {
            return points.stream()
                    .filter(Provider.class::isInstance)
                    .findFirst()
                    .orElse(null);
        }
    }

    private RoutesAtCursor() {}

    /** From the entries that have a name, or an {@code as}, at a value; and from a program's runner. */
    static List<Journey> from(EditorContext around, Span value) {
        List<Journey> journeys = new ArrayList<>();
        for (Component component : around.manifests()) {
            Map<Span, String> names = new LinkedHashMap<>();
            for (Routed routed : component.all(Routed.class)) {
                if (around.isAt(routed.span(), value)
                        || around.isAt(routed.entry().valueSpan("as"), value)) {
                    names.put(routed.span(), routed.name());
                }
            }
            for (Setting setting : component.all(Setting.class)) {
                if (setting.key().equals("runner") && around.isAt(setting.span(), value)) {
                    names.put(setting.span(), setting.text());
                }
            }
            names.forEach((span, name) -> {
                RouteMap map = around.routesAround(component.manifest(), name);
                if (map != null) {
                    follow(map, name, span, journeys);
                }
            });
        }
        return journeys;
    }

    private static void follow(RouteMap map, String name, Span span, List<Journey> journeys) {
        RouteGraph graph = map.graph();
        List<Break> breaks = map.all(Break.class);
        for (RouteNode start : map.startsOf(name)) {
            Set<String> seen = new HashSet<>();
            Deque<List<RouteNode>> pending = new ArrayDeque<>();
            if (start.place().span().equals(span)) {
                pending.add(List.of(start));
            }
            while (!pending.isEmpty()) {
                List<RouteNode> points = pending.remove();
                RouteNode last = points.get(points.size() - 1);
                List<RouteNode> onward = graph.after(last);
                List<Break> here = breaks.stream()
                        .filter(each -> each.at().key().equals(last.key()))
                        .sorted(Comparator.comparing(each -> each.place().span()))
                        .toList();
                here.forEach(broken -> journeys.add(new Journey(points, broken)));
                if (onward.isEmpty() && here.isEmpty()) {
                    journeys.add(new Journey(points, null));
                }
                for (RouteNode next : onward) {
                    if (seen.add(next.key())) {
                        pending.add(
                                Stream.concat(points.stream(), Stream.of(next)).toList());
                    }
                }
            }
        }
    }

    /** The places that consume whatever passes through the entry or declaration whose name is at a span. */
    static Set<Span> usersThrough(EditorContext around, Manifest manifest, Span name) {
        RouteMap map = around.routesAround(manifest, "");
        Map<String, List<RouteNode>> before = new HashMap<>();
        Set<String> starts = new HashSet<>();
        Deque<RouteNode> pending = new ArrayDeque<>();
        for (RouteEdge step : map == null ? List.<RouteEdge>of() : map.all(RouteEdge.class)) {
            if (step.previous() == null) {
                starts.add(step.key());
            } else {
                before.computeIfAbsent(step.key(), unused -> new ArrayList<>()).add(step.previous());
            }
            if (step.next().place().span().equals(name)) {
                pending.add(step.next());
            }
        }
        Set<Span> users = new TreeSet<>();
        for (Set<String> seen = new HashSet<>(); !pending.isEmpty(); ) {
            RouteNode point = pending.remove();
            boolean consumes = point instanceof Need need
                    ? need.hop().section() == Section.USE || need.hop() instanceof Backing
                    : point instanceof Lookup && starts.contains(point.key());
            if (consumes) {
                users.add(point.place().span());
            } else if (seen.add(point.key())) {
                pending.addAll(before.getOrDefault(point.key(), List.of()));
            }
        }
        return users;
    }
}
