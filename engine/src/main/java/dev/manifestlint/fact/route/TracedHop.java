package dev.manifestlint.fact.route;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One hop of a trace. A trace is the tree of all routes from one start, listed depth first. Unlike a {@link Route}, it
 * goes on past a break, and from storage to its backing directory.
 *
 * @param previous null at the start
 * @param forks how many times the trace has branched on the way here
 * @param startsBranch whether this is one of several hops after {@code previous}
 * @param repeated whether the trace has this node already, in which case it is not followed again
 * @param endings the breaks here, and why each branch ends that has no further hop
 */
public record TracedHop(
        @Nullable TracedHop previous,
        RouteNode node,
        int forks,
        boolean startsBranch,
        boolean repeated,
        List<Ending> endings) {
    /** The nodes from the start to here. */
    public List<RouteNode> nodes() {
        Deque<RouteNode> nodes = new ArrayDeque<>();
        for (TracedHop hop = this; hop != null; hop = hop.previous) {
            nodes.addFirst(hop.node);
        }
        return List.copyOf(nodes);
    }
}
