package dev.manifestlint.fact.route;

import dev.manifestlint.fact.Derived;
import dev.manifestlint.fact.Manifest;
import dev.manifestlint.fact.cml.Backing;
import dev.manifestlint.fact.cml.Section;
import dev.manifestlint.finding.Place;
import dev.manifestlint.source.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The nodes and edges that the route rules derived for a family of manifests, and searches over them. */
public final class RouteGraph implements Derived {
    private final List<RouteNode> starts = new ArrayList<>();
    private final Map<String, List<RouteNode>> successors = new HashMap<>();
    private final Set<Manifest> focus = new HashSet<>();
    private final List<RouteEdge> edges;
    private @Nullable Map<String, RouteEdge> fromStart;
    private @Nullable Map<String, RouteEdge> fromFocus;

    public RouteGraph(List<RouteEdge> edges, List<Focus> focused) {
        this.edges = edges;
        focused.forEach(each -> focus.add(each.manifest()));
        for (RouteEdge edge : edges) {
            RouteNode previous = edge.previous();
            (previous == null ? starts : successors.computeIfAbsent(previous.key(), unused -> new ArrayList<>(1)))
                    .add(edge.next());
        }
    }

    public List<RouteNode> starts() {
        return sorted(starts);
    }

    public List<RouteNode> after(RouteNode node) {
        return sorted(successors.getOrDefault(node.key(), List.of()));
    }

    private static List<RouteNode> sorted(List<RouteNode> nodes) {
        if (nodes.size() < 2) {
            return nodes;
        }
        // By content and not by position, so that reordering a manifest does not change which route is shown.
        Map<String, List<RouteNode>> byContent = new TreeMap<>();
        for (RouteNode node : nodes) {
            byContent
                    .computeIfAbsent(node.manifest().path() + " " + node.place().label(), unused -> new ArrayList<>(1))
                    .add(node);
        }
        List<RouteNode> sorted = new ArrayList<>();
        byContent.values().forEach(sorted::addAll);
        return sorted;
    }

    /** A shortest route from a start to a node, through a manifest in {@link Focus} if there is such a route. */
    private List<RouteNode> to(RouteNode end) {
        Deque<RouteNode> route = new ArrayDeque<>(List.of(end));
        if (!focus.contains(end.manifest())) {
            if (fromFocus == null) {
                fromFocus = search(sorted(edges.stream()
                        .map(RouteEdge::next)
                        .filter(node -> focus.contains(node.manifest()))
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
        for (RouteEdge edge = tree.get(route.getFirst().key());
                edge != null && edge.previous() != null;
                edge = tree.get(route.getFirst().key())) {
            route.addFirst(edge.previous());
        }
    }

    /** The route to a break, as places to show. */
    public List<Place> flowTo(Break broken) {
        List<Place> places = new ArrayList<>();
        for (RouteNode node : to(broken.at())) {
            places.add(node.place());
        }
        places.add(broken.place());
        return places;
    }

    /** A sentence that names the component that needs a route, with a space before it; empty if none is known to. */
    public String consumerOf(RouteNode node) {
        // Without quotes, so that a baseline entry does not depend on which of several consumers is named.
        return node.demand().consumed()
                ? " It is needed by " + to(node).get(0).manifest().path() + "."
                : "";
    }

    /** A shortest route from a start to each node of some kind that it reaches. */
    List<List<RouteNode>> routesTo(RouteNode start, Predicate<RouteNode> isEnd) {
        Map<String, RouteEdge> tree = search(List.of(start));
        List<List<RouteNode>> routes = new ArrayList<>();
        for (RouteEdge edge : tree.values()) {
            if (isEnd.test(edge.next())) {
                Deque<RouteNode> route = new ArrayDeque<>(List.of(edge.next()));
                extendBackwards(route, tree);
                routes.add(List.copyOf(route));
            }
        }
        return routes;
    }

    /** Where the routes that pass through the entry or declaration at a span are consumed. */
    public Set<Span> usersThrough(Span name) {
        Map<String, List<RouteEdge>> incoming = edges.stream().collect(Collectors.groupingBy(RouteEdge::key));
        Deque<RouteNode> pending = edges.stream()
                .map(RouteEdge::next)
                .filter(node -> node.place().span().equals(name))
                .collect(Collectors.toCollection(ArrayDeque::new));
        Set<Span> users = new TreeSet<>();
        for (Set<String> seen = new HashSet<>(); !pending.isEmpty(); ) {
            RouteNode node = pending.remove();
            List<RouteEdge> arriving = incoming.getOrDefault(node.key(), List.of());
            if (node instanceof Need need
                    ? need.hop().section() == Section.USE || need.hop() instanceof Backing
                    : arriving.stream().anyMatch(edge -> edge.previous() == null)) {
                users.add(node.place().span());
            } else if (seen.add(node.key())) {
                arriving.stream()
                        .map(RouteEdge::previous)
                        .filter(Objects::nonNull)
                        .forEach(pending::add);
            }
        }
        return users;
    }

    /** Searches breadth first. Returns, by node key, the edge that first reached each node. */
    private Map<String, RouteEdge> search(List<RouteNode> sources) {
        Map<String, RouteEdge> reachedBy = new LinkedHashMap<>();
        Deque<RouteNode> pending = new ArrayDeque<>();
        for (RouteNode source : sources) {
            if (reachedBy.putIfAbsent(source.key(), RouteEdge.start(source)) == null) {
                pending.add(source);
            }
        }
        while (!pending.isEmpty()) {
            RouteNode node = pending.remove();
            for (RouteNode next : after(node)) {
                if (reachedBy.putIfAbsent(next.key(), new RouteEdge(node, next)) == null) {
                    pending.add(next);
                }
            }
        }
        return reachedBy;
    }
}
