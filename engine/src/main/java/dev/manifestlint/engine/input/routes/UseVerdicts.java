package dev.manifestlint.engine.input.routes;

import dev.manifestlint.engine.base.FactLists;
import dev.manifestlint.fact.Manifest;
import dev.manifestlint.fact.cml.Routed;
import dev.manifestlint.fact.cml.Use;
import dev.manifestlint.fact.route.Ending;
import dev.manifestlint.fact.route.Link;
import dev.manifestlint.fact.route.Need;
import dev.manifestlint.fact.route.RouteNode;
import dev.manifestlint.fact.route.UnverifiedReason;
import dev.manifestlint.fact.route.UseVerdict;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Tells the verified uses of a family from the others, in time that is linear in the size of its route graph. */
public final class UseVerdicts {
    private final RouteWalker walker;
    private final Map<String, List<String>> predecessors = new HashMap<>();
    /** By node key. It first holds the nodes that have such an ending, and then all that lead to one. */
    private final Map<String, UseVerdict.Stop> stops = new LinkedHashMap<>();
    /** The same for endings of any kind. A node that leads to none is on a circle. */
    private final Map<String, Ending> ends = new LinkedHashMap<>();

    private UseVerdicts(RouteWalker walker) {
        this.walker = walker;
    }

    /** Takes the facts of a family with all that the rules derived from them, and the manifests whose uses are wanted. */
    public static List<UseVerdict> of(List<Object> facts, Set<Manifest> users) {
        RouteWalker walker = new RouteWalker(facts);
        IdentityHashMap<Routed, Need> started = new IdentityHashMap<>();
        for (RouteNode start : walker.graph().starts()) {
            if (start instanceof Need need && need.consumed()) {
                started.put(need.hop(), need);
            }
        }
        List<Need> starts = new ArrayList<>();
        for (Use use : FactLists.ofType(facts, Use.class)) {
            if (users.contains(use.manifest())) {
                starts.add(started.computeIfAbsent(use, unused -> Need.at(use, true)));
            }
        }
        UseVerdicts verdicts = new UseVerdicts(walker);
        verdicts.explore(starts);
        verdicts.spreadBackwards(verdicts.stops);
        verdicts.spreadBackwards(verdicts.ends);
        return starts.stream().map(verdicts::verdictOn).toList();
    }

    private void explore(List<Need> starts) {
        Set<String> seen = new HashSet<>();
        for (Deque<RouteNode> pending = new ArrayDeque<>(starts); !pending.isEmpty(); ) {
            RouteNode node = pending.remove();
            if (seen.add(node.key())) {
                for (RouteWalker.Branch branch : branchesFrom(node)) {
                    RouteNode next = branch.next();
                    if (next == null) {
                        noteEnding(node, branch);
                    } else {
                        predecessors
                                .computeIfAbsent(next.key(), unused -> new ArrayList<>(1))
                                .add(node.key());
                        pending.add(next);
                    }
                }
            }
        }
    }

    /** The rules start no route at a subscription to events, so its parents say nothing about it. */
    private List<RouteWalker.Branch> branchesFrom(RouteNode node) {
        return Endings.isSubscription(node)
                ? List.of(RouteWalker.Branch.to(walker.endings().at(node)))
                : walker.branchesFrom(node);
    }

    private void noteEnding(RouteNode node, RouteWalker.Branch branch) {
        Ending ending = Objects.requireNonNull(branch.ending());
        ends.putIfAbsent(node.key(), ending);
        UnverifiedReason reason = ending.unverified();
        if (reason != null) {
            Link link = branch.link();
            Manifest last = link == null || reason == UnverifiedReason.SDK_SHARD
                    ? node.manifest()
                    : branch.climbs() ? link.parent() : link.child();
            stops.putIfAbsent(node.key(), new UseVerdict.Stop(reason, ending, last));
        }
    }

    /** Breadth first, so that each node gets the value that is the fewest hops away. */
    private <T> void spreadBackwards(Map<String, T> values) {
        for (Deque<String> pending = new ArrayDeque<>(values.keySet()); !pending.isEmpty(); ) {
            String key = pending.remove();
            T value = Objects.requireNonNull(values.get(key));
            for (String earlier : predecessors.getOrDefault(key, List.of())) {
                if (values.putIfAbsent(earlier, value) == null) {
                    pending.add(earlier);
                }
            }
        }
    }

    private UseVerdict verdictOn(Need start) {
        return new UseVerdict(
                (Use) start.hop(),
                ends.containsKey(start.key())
                        ? stops.get(start.key())
                        : new UseVerdict.Stop(UnverifiedReason.CYCLE, Endings.cycle(start), start.manifest()));
    }
}
