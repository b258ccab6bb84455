package dev.manifestlint.engine.input.routes;

import dev.manifestlint.engine.base.FactLists;
import dev.manifestlint.engine.input.include.Fragments;
import dev.manifestlint.engine.project.Project;
import dev.manifestlint.engine.project.Unit;
import dev.manifestlint.fact.Manifest;
import dev.manifestlint.fact.cml.Backing;
import dev.manifestlint.fact.cml.Capability;
import dev.manifestlint.fact.cml.CapabilityType;
import dev.manifestlint.fact.cml.Expose;
import dev.manifestlint.fact.cml.Offer;
import dev.manifestlint.fact.cml.Rights;
import dev.manifestlint.fact.cml.Routed;
import dev.manifestlint.fact.cml.Use;
import dev.manifestlint.fact.route.Ending;
import dev.manifestlint.fact.route.Inquiry;
import dev.manifestlint.fact.route.Leg;
import dev.manifestlint.fact.route.Link;
import dev.manifestlint.fact.route.Need;
import dev.manifestlint.fact.route.Outlet;
import dev.manifestlint.fact.route.Provider;
import dev.manifestlint.fact.route.Route;
import dev.manifestlint.fact.route.RouteEdge;
import dev.manifestlint.fact.route.RouteGraph;
import dev.manifestlint.fact.route.RouteNode;
import dev.manifestlint.finding.Place;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Strings the steps that the route rules took into whole routes. Where paths part and meet again their number can be
 * exponential, so a path goes on from a meeting only if it brings an entry or link that none before it did. Thus every
 * pair of an entry and an ending that some path joins is on a route.
 */
public final class FinishedRoutes {
    /** Dictionaries that lead further down than this must hold each other. */
    private static final int DEEPEST = 16;

    private final Project project;
    private final FamilyIndex family;
    private final RouteGraph graph;
    private final Moves moves;
    private final Map<String, Leg> legs = new HashMap<>();

    private FinishedRoutes(Project project, List<Object> derived) {
        this.project = project;
        this.family = new FamilyIndex(derived);
        this.graph = new RouteGraph(FactLists.ofType(derived, RouteEdge.class), List.of());
        this.moves = new Moves(graph, family);
    }

    /** Takes a unit of {@link ReachFacts}, and all that the rules derived from it. */
    public static Routing of(Project project, Unit unit, List<Object> derived) {
        return new FinishedRoutes(project, derived).finish(unit.facts());
    }

    private Routing finish(List<Object> facts) {
        List<Route> routes = new ArrayList<>();
        List<Outlet> outlets = new ArrayList<>();
        Set<String> started = new HashSet<>();
        for (RouteNode start : graph.starts()) {
            if (start.demand().consumed() && isComponent(start.manifest()) && started.add(start.key())) {
                routes.addAll(routesFrom(start));
            }
        }
        for (Inquiry inquiry : FactLists.ofType(facts, Inquiry.class)) {
            Routed entry = inquiry.entry();
            List<String> receivers = family.unknownReceiversOf(entry);
            if (entry instanceof Backing && isComponent(entry.manifest())) {
                routes.addAll(routesFrom(Need.at(entry, false)));
            } else if (!receivers.isEmpty() && isComponent(entry.manifest())) {
                for (Route route : routesFrom(Need.at(entry, false))) {
                    receivers.forEach(to -> outlets.add(new Outlet(route, to, entry instanceof Expose)));
                }
            }
        }
        List<Capability> declarations = new ArrayList<>(FactLists.ofType(facts, Capability.class));
        declarations.removeIf(declared -> !isComponent(declared.manifest()));
        return new Routing(List.copyOf(routes), List.copyOf(outlets), List.copyOf(declarations));
    }

    private boolean isComponent(Manifest manifest) {
        return ComponentManifests.isComponent(project, manifest)
                || (!family.parentsOf(manifest).isEmpty()
                        && !Fragments.isNamedLikeShard(manifest.file().location()));
    }

    private List<Route> routesFrom(RouteNode start) {
        List<Route> routes = new ArrayList<>();
        PartialRoute first = new PartialRoute(null, start, legOf(start), null, List.of());
        walk(first, first, routes, new HashSet<>());
        return routes;
    }

    /**
     * Breadth first, so that the shortest routes are the ones kept.
     *
     * @param subject the stage that says what arrives: the start, or an offer into a dictionary that arrives whole
     * @param opened the offers into dictionaries that have been followed for this use
     */
    private void walk(PartialRoute from, PartialRoute subject, List<Route> routes, Set<String> opened) {
        int known = routes.size();
        Map<String, PartialRoute> firstAt = new HashMap<>(Map.of(from.point().key(), from));
        Map<String, Set<Object>> passedTo = new HashMap<>();
        for (Deque<PartialRoute> pending = new ArrayDeque<>(List.of(from)); !pending.isEmpty(); ) {
            PartialRoute trail = pending.remove();
            for (Moves.Move move : moves.from(trail.point())) {
                RouteNode next = move.next();
                Link link = move.link();
                if (move.climbs() && link != null && !trail.mayClimb(link)) {
                    continue;
                } else if (next == null) {
                    routes.add(route(trail, subject, link, backed(trail, Objects.requireNonNull(move.ending()))));
                    openDictionary(trail, routes, opened);
                    continue;
                }
                PartialRoute longer = trail.then(next, legOf(next), link, move.climbs());
                PartialRoute first = firstAt.putIfAbsent(next.key(), longer);
                if (first == null || longer.addTo(passedTo.computeIfAbsent(next.key(), unused -> passedBy(first)))) {
                    pending.add(longer);
                }
            }
        }
        if (routes.size() == known) {
            Place place = new Place(from.leg().span(), "is on a route that runs in a circle");
            routes.add(route(from, subject, null, new Ending(Route.Outcome.UNKNOWN, place, null, "a circle")));
        }
    }

    private static Set<Object> passedBy(PartialRoute trail) {
        Set<Object> passed = Collections.newSetFromMap(new IdentityHashMap<>());
        trail.addTo(passed);
        return passed;
    }

    /** Whoever gets a whole dictionary gets all that is in it. */
    private void openDictionary(PartialRoute trail, List<Route> routes, Set<String> opened) {
        if (trail.point() instanceof Provider provider && provider.capability().type() == CapabilityType.DICTIONARY) {
            for (Offer content : family.contentsOf(provider.capability())) {
                Need need = Need.at(content, false);
                String instance = trail.descents().stream()
                        .map(link -> link.parent().path() + link.target())
                        .collect(Collectors.joining(" "));
                if (opened.add(need.key() + " " + instance) && trail.descents().size() <= DEEPEST) {
                    PartialRoute inside = trail.then(need, legOf(need), null, false);
                    walk(inside, inside, routes, opened);
                }
            }
        }
    }

    /** Storage fails if every route to its directory does. The directory itself is reached by the storage's owner. */
    private Ending backed(PartialRoute trail, Ending ending) {
        List<Route> backing = new ArrayList<>();
        if (trail.point() instanceof Provider) {
            for (RouteNode directory : graph.after(trail.point())) {
                PartialRoute start = new PartialRoute(null, directory, legOf(directory), null, trail.descents());
                walk(start, start, backing, new HashSet<>());
            }
        }
        return backing.isEmpty() || backing.stream().anyMatch(Route::reaches)
                ? ending
                : backing.get(0).ending();
    }

    private Route route(PartialRoute trail, PartialRoute subject, @Nullable Link last, Ending ending) {
        List<Leg> hops = new ArrayList<>();
        List<Link> links = new ArrayList<>();
        Deque<String> folders = new ArrayDeque<>();
        for (PartialRoute stage : trail.stages()) {
            if (stage.link() != null) {
                links.add(stage.link());
            }
            hops.add(stage.leg());
            if (stage.point() instanceof Need need
                    && need.hop().type() == CapabilityType.DIRECTORY
                    && need.hop().entry().hasValid("subdir")) {
                folders.push(need.hop().entry().text("subdir"));
            }
        }
        if (last != null) {
            links.add(last);
        }
        Manifest user = hops.get(0).manifest();
        Routed entry = subject.point() instanceof Need need ? need.hop() : null;
        return new Route(
                user,
                subject.leg().type(),
                entry == null ? subject.leg().name() : nameAfter(entry),
                ComponentManifests.inOwnFile(project, user, hops.get(0).span()),
                rightsAt(trail, subject),
                String.join("/", folders),
                hops,
                links,
                ending);
    }

    /** A use states its rights. What is handed on without any has those of the nearest entry behind it that has. */
    @SuppressWarnings("ReferenceEquality") // It looks for that very stage, and equals would compare whole graph.
    private static @Nullable Rights rightsAt(PartialRoute trail, PartialRoute subject) {
        Rights nearest = null;
        for (PartialRoute stage = trail; stage != null && stage != subject.previous(); stage = stage.previous()) {
            Rights stated = stage.point() instanceof Need need
                    ? need.hop().rights()
                    : stage.point() instanceof Provider provider
                            ? provider.capability().rights()
                            : null;
            nearest = stated == null ? nearest : stated;
        }
        return nearest;
    }

    private static String nameAfter(Routed entry) {
        String renamed = entry instanceof Use use
                ? use.targetName()
                : entry instanceof Offer offer
                        ? offer.targetName()
                        : entry instanceof Expose expose ? expose.targetName() : "";
        return renamed.isEmpty() ? entry.name() : renamed;
    }

    private Leg legOf(RouteNode point) {
        return legs.computeIfAbsent(point.key(), unused -> Leg.of(point));
    }
}
