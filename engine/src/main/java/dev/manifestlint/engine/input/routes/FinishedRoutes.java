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
import dev.manifestlint.fact.route.RouteNode;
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
 * Lists the {@link Route}s of a family, by joining the branches that {@link RouteWalker} gives. Where paths split and
 * rejoin their number can be exponential, so a path continues past a node that was already reached only if it has a hop
 * or link that no earlier path to that node had. Every hop still appears on a route with every ending that it leads to.
 */
public final class FinishedRoutes {
    /** Dictionaries nested through more links than this are taken to contain each other. */
    private static final int DEEPEST = 16;

    private final Project project;
    private final FamilyIndex family;
    private final RouteWalker walker;
    private final Map<String, Leg> hopsByNode = new HashMap<>();

    private FinishedRoutes(Project project, List<Object> derived) {
        this.project = project;
        this.walker = new RouteWalker(derived);
        this.family = walker.family();
    }

    /** Takes a unit of {@link ReachFacts}, and all that the rules derived from it. */
    public static Routing of(Project project, Unit unit, List<Object> derived) {
        return new FinishedRoutes(project, derived).finish(unit.facts());
    }

    private Routing finish(List<Object> facts) {
        List<Route> routes = new ArrayList<>();
        List<Outlet> outlets = new ArrayList<>();
        Set<String> started = new HashSet<>();
        for (RouteNode start : walker.graph().starts()) {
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
        PartialRoute first = new PartialRoute(null, start, hopAt(start), null, List.of());
        collect(first, first, routes, new HashSet<>());
        return routes;
    }

    /**
     * Breadth first, so that the shortest routes are the ones kept.
     *
     * @param subject the prefix whose last hop names the capability: the start, or an offer into a dictionary
     * @param opened the offers into dictionaries that have been followed for this use
     */
    private void collect(PartialRoute from, PartialRoute subject, List<Route> routes, Set<String> opened) {
        int known = routes.size();
        Map<String, PartialRoute> firstAt = new HashMap<>(Map.of(from.node().key(), from));
        Map<String, Set<Object>> passedTo = new HashMap<>();
        for (Deque<PartialRoute> pending = new ArrayDeque<>(List.of(from)); !pending.isEmpty(); ) {
            PartialRoute partial = pending.remove();
            for (RouteWalker.Branch branch : walker.branchesFrom(partial.node())) {
                RouteNode next = branch.next();
                Link link = branch.link();
                if (branch.climbs() && link != null && !partial.mayClimb(link)) {
                    continue;
                } else if (next == null) {
                    routes.add(route(
                            partial, subject, link, checkBacking(partial, Objects.requireNonNull(branch.ending()))));
                    openDictionary(partial, routes, opened);
                    continue;
                }
                PartialRoute longer = partial.then(next, hopAt(next), link, branch.climbs());
                PartialRoute first = firstAt.putIfAbsent(next.key(), longer);
                if (first == null || longer.addTo(passedTo.computeIfAbsent(next.key(), unused -> passedBy(first)))) {
                    pending.add(longer);
                }
            }
        }
        if (routes.size() == known) {
            routes.add(route(from, subject, null, Endings.cycle(from.node())));
        }
    }

    private static Set<Object> passedBy(PartialRoute partial) {
        Set<Object> passed = Collections.newSetFromMap(new IdentityHashMap<>());
        partial.addTo(passed);
        return passed;
    }

    /** A component that gets a dictionary gets everything in it, so each item has a route too. */
    private void openDictionary(PartialRoute partial, List<Route> routes, Set<String> opened) {
        if (partial.node() instanceof Provider provider && provider.capability().type() == CapabilityType.DICTIONARY) {
            for (Offer content : family.contentsOf(provider.capability())) {
                Need need = Need.at(content, false);
                String instance = partial.descents().stream()
                        .map(link -> link.parent().path() + link.target())
                        .collect(Collectors.joining(" "));
                if (opened.add(need.key() + " " + instance)
                        && partial.descents().size() <= DEEPEST) {
                    PartialRoute inside = partial.then(need, hopAt(need), null, false);
                    collect(inside, inside, routes, opened);
                }
            }
        }
    }

    /** Storage fails if every route to its backing directory does. Those routes belong to the storage's owner. */
    private Ending checkBacking(PartialRoute partial, Ending ending) {
        List<Route> backing = new ArrayList<>();
        if (partial.node() instanceof Provider) {
            for (RouteNode directory : walker.graph().after(partial.node())) {
                PartialRoute start = new PartialRoute(null, directory, hopAt(directory), null, partial.descents());
                collect(start, start, backing, new HashSet<>());
            }
        }
        return backing.isEmpty() || backing.stream().anyMatch(Route::reaches)
                ? ending
                : backing.get(0).ending();
    }

    private Route route(PartialRoute partial, PartialRoute subject, @Nullable Link last, Ending ending) {
        List<Leg> hops = new ArrayList<>();
        List<Link> links = new ArrayList<>();
        Deque<String> folders = new ArrayDeque<>();
        for (PartialRoute prefix : partial.prefixes()) {
            if (prefix.link() != null) {
                links.add(prefix.link());
            }
            hops.add(prefix.hop());
            if (prefix.node() instanceof Need need
                    && need.hop().type() == CapabilityType.DIRECTORY
                    && need.hop().entry().hasValid("subdir")) {
                folders.push(need.hop().entry().text("subdir"));
            }
        }
        if (last != null) {
            links.add(last);
        }
        Manifest user = hops.get(0).manifest();
        Routed entry = subject.node() instanceof Need need ? need.hop() : null;
        return new Route(
                user,
                subject.hop().type(),
                entry == null ? subject.hop().name() : nameAfter(entry),
                ComponentManifests.inOwnFile(project, user, hops.get(0).span()),
                rightsAt(partial, subject),
                String.join("/", folders),
                hops,
                links,
                ending);
    }

    /** The rights of the first hop, from the subject towards the source, that states any. */
    @SuppressWarnings("ReferenceEquality") // Equals would compare every earlier prefix too.
    private static @Nullable Rights rightsAt(PartialRoute partial, PartialRoute subject) {
        Rights nearest = null;
        for (PartialRoute prefix = partial;
                prefix != null && prefix != subject.previous();
                prefix = prefix.previous()) {
            Rights stated = prefix.node() instanceof Need need
                    ? need.hop().rights()
                    : prefix.node() instanceof Provider provider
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

    private Leg hopAt(RouteNode node) {
        return hopsByNode.computeIfAbsent(node.key(), unused -> Leg.of(node));
    }
}
