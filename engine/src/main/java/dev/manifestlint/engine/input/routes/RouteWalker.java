package dev.manifestlint.engine.input.routes;

import dev.manifestlint.engine.base.FactLists;
import dev.manifestlint.fact.cml.Offer;
import dev.manifestlint.fact.cml.Reference;
import dev.manifestlint.fact.route.Ending;
import dev.manifestlint.fact.route.Link;
import dev.manifestlint.fact.route.Lookup;
import dev.manifestlint.fact.route.Need;
import dev.manifestlint.fact.route.Provider;
import dev.manifestlint.fact.route.RouteEdge;
import dev.manifestlint.fact.route.RouteGraph;
import dev.manifestlint.fact.route.RouteNode;
import dev.manifestlint.fact.route.TracedHop;
import dev.manifestlint.finding.Place;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Says what follows each node of a route graph: the edges that the rules derived, and the {@link Endings}. */
public final class RouteWalker {
    /**
     * One way on from a node. Exactly one of {@code next} and {@code ending} is null.
     *
     * @param link the link that is crossed, or that the route fails to cross
     * @param climbs whether that is from the child to the parent
     */
    record Branch(
            @Nullable Link link,
            boolean climbs,
            @Nullable RouteNode next,
            @Nullable Ending ending) {
        static Branch to(Ending ending) {
            return new Branch(null, false, null, ending);
        }
    }

    private final RouteGraph graph;
    private final FamilyIndex family;
    private final Endings endings;
    private final Map<String, List<Branch>> known = new HashMap<>();

    /** Takes the facts of a family together with all that the route rules derived from them. */
    public RouteWalker(List<Object> facts) {
        this.graph = new RouteGraph(FactLists.ofType(facts, RouteEdge.class), List.of());
        this.family = new FamilyIndex(facts);
        this.endings = new Endings(family);
    }

    public RouteGraph graph() {
        return graph;
    }

    FamilyIndex family() {
        return family;
    }

    /** Every hop that can be reached from a start, depth first. */
    public List<TracedHop> trace(RouteNode start) {
        record Pending(@Nullable TracedHop previous, RouteNode node, int forks, boolean startsBranch) {}
        List<TracedHop> trace = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (Deque<Pending> pending = new ArrayDeque<>(List.of(new Pending(null, start, 0, false)));
                !pending.isEmpty(); ) {
            Pending at = pending.pop();
            boolean repeated = !seen.add(at.node().key());
            TracedHop hop = new TracedHop(
                    at.previous(),
                    at.node(),
                    at.forks(),
                    at.startsBranch(),
                    repeated,
                    repeated ? List.of() : endingsAt(at.node(), start));
            trace.add(hop);
            List<RouteNode> onward = repeated ? List.of() : distinctAfter(at.node());
            boolean forks = onward.size() > 1;
            for (int i = onward.size() - 1; i >= 0; i--) {
                pending.push(new Pending(hop, onward.get(i), at.forks() + (forks ? 1 : 0), forks));
            }
        }
        return trace;
    }

    /** Two instances of a child can lead to one node, as they do through an offer to all. */
    private List<RouteNode> distinctAfter(RouteNode node) {
        Set<String> keys = new HashSet<>();
        return graph.after(node).stream().filter(next -> keys.add(next.key())).toList();
    }

    /** The breaks at a node, and how each branch ends that goes no further. */
    private List<Ending> endingsAt(RouteNode node, RouteNode start) {
        Map<Place, Ending> byPlace = new LinkedHashMap<>();
        endings.breaksAt(node, start).forEach(broken -> byPlace.putIfAbsent(broken.place(), broken));
        // A trace goes on from storage to its backing directory.
        if (!(node instanceof Provider)
                || (byPlace.isEmpty() && graph.after(node).isEmpty())) {
            for (Branch branch : branchesFrom(node)) {
                Ending ending = branch.ending();
                if (ending != null) {
                    byPlace.putIfAbsent(ending.place(), ending);
                }
            }
        }
        return List.copyOf(byPlace.values());
    }

    Endings endings() {
        return endings;
    }

    /** Never empty. A provider ends its route, even if it is storage that has a backing directory. */
    List<Branch> branchesFrom(RouteNode node) {
        return known.computeIfAbsent(node.key(), unused -> {
            List<Branch> branches = node instanceof Need need
                    ? fromEntry(need)
                    : node instanceof Lookup lookup ? fromLookup(lookup) : List.of();
            List<Branch> all = new ArrayList<>(branches);
            endings.platformOffersAt(node).forEach(ending -> all.add(Branch.to(ending)));
            return all.isEmpty() ? List.of(Branch.to(endings.at(node))) : all;
        });
    }

    private List<Branch> fromEntry(Need need) {
        List<RouteNode> onward = graph.after(need);
        boolean climbs = need.source() == Reference.Kind.PARENT;
        List<Branch> branches = new ArrayList<>();
        for (Link link : family.linksToSourceOf(need)) {
            List<RouteNode> across =
                    onward.stream().filter(next -> crosses(link, climbs, next)).toList();
            across.forEach(next -> branches.add(along(need, link, climbs, next)));
            if (across.isEmpty() && (climbs || onward.isEmpty())) {
                branches.add(new Branch(
                        link, climbs, null, climbs ? endings.notOffered(need, link) : endings.notExposed(need, link)));
            }
        }
        if (branches.isEmpty()) {
            onward.forEach(next -> branches.add(along(need, null, false, next)));
        }
        endings.breaksWithoutParentAt(need).forEach(ending -> branches.add(Branch.to(ending)));
        return branches;
    }

    private static boolean crosses(Link link, boolean climbs, RouteNode next) {
        if (!climbs) {
            return next.manifest() == link.child();
        }
        return next.manifest() == link.parent()
                && next instanceof Need need
                && need.hop() instanceof Offer offer
                && (offer.to().equals(link.target())
                        || (offer.toAll() && !offer.skippedChild().equals(link.name())));
    }

    private Branch along(Need need, @Nullable Link link, boolean climbs, RouteNode next) {
        Ending shortfall = endings.shortfall(need, next);
        return new Branch(link, climbs, shortfall == null ? next : null, shortfall);
    }

    private List<Branch> fromLookup(Lookup lookup) {
        List<Branch> branches = new ArrayList<>();
        List<Link> parents = lookup.environment().isEmpty() ? family.parentsOf(lookup.manifest()) : List.of();
        for (RouteNode next : graph.after(lookup)) {
            Link crossed = parents.stream()
                    .filter(link -> link.parent() == next.manifest()
                            && link.declaration().span().equals(next.place().span()))
                    .findFirst()
                    .orElse(null);
            // The edge may cross the link from a shard, which has been left out in favour of its includer's.
            if (crossed != null || next.manifest() == lookup.manifest()) {
                branches.add(new Branch(crossed, crossed != null, next, null));
            }
        }
        endings.breaksAt(lookup, lookup).forEach(ending -> branches.add(Branch.to(ending)));
        return branches;
    }
}
