package dev.manifestlint.engine.input.routes;

import dev.manifestlint.fact.route.Leg;
import dev.manifestlint.fact.route.Link;
import dev.manifestlint.fact.route.RouteNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The hops of a route from its start to some node. Routes that branch share their common prefix. */
final class PartialRoute {
    /** How a route gets from one node to the next. */
    enum Move {
        /** Within one component. */
        STAY,
        /** From a child to its parent. */
        UP,
        /** From a parent to its child. */
        DOWN,
        /** From a dictionary to something in it, or from storage to its directory. The route now follows that. */
        OPEN
    }

    private final @Nullable PartialRoute previous;
    private final RouteNode node;
    private final Leg hop;
    private final @Nullable Link link;
    private final Move move;
    private final @Nullable PartialRoute entry;
    private final PartialRoute subject;

    private PartialRoute(@Nullable PartialRoute previous, RouteNode node, Leg hop, @Nullable Link link, Move move) {
        this.previous = previous;
        this.node = node;
        this.hop = hop;
        this.link = link;
        this.move = move;
        PartialRoute entered = previous == null ? null : previous.entry;
        this.entry = move == Move.DOWN ? this : move == Move.UP && entered != null ? entered.outerEntry() : entered;
        this.subject = previous == null || move == Move.OPEN ? this : previous.subject;
    }

    static PartialRoute startingAt(RouteNode node, Leg hop) {
        return new PartialRoute(null, node, hop, null, Move.STAY);
    }

    PartialRoute then(RouteNode next, Leg nextHop, @Nullable Link crossed, Move how) {
        return new PartialRoute(this, next, nextHop, crossed, how);
    }

    RouteNode node() {
        return node;
    }

    Leg hop() {
        return hop;
    }

    /** The link that was crossed to get here, if any. */
    @Nullable
    Link link() {
        return link;
    }

    /** The prefix that came down into the present component. Null if the route started in it, or climbed to it. */
    @Nullable
    PartialRoute entry() {
        return entry;
    }

    private @Nullable PartialRoute outerEntry() {
        return previous == null ? null : previous.entry;
    }

    /** The prefix whose last hop names the capability: the start, or an offer into a dictionary. */
    PartialRoute subject() {
        return subject;
    }

    /** Equal for routes that follow the same capability to the same node. */
    List<String> position() {
        return List.of(subject.node.key(), node.key());
    }

    /** Whether it may cross a link upwards: a route that came down into an instance leaves by the same parent. */
    @SuppressWarnings("ReferenceEquality") // There is one link for each child.
    boolean mayClimb(Link up) {
        return entry == null || entry.link == up;
    }

    /** Whether it has been at this node before, and has not climbed out of that instance since. */
    boolean runsInCircle() {
        Set<@Nullable PartialRoute> open = new HashSet<>(Collections.singleton(null));
        for (PartialRoute entered = entry; entered != null; entered = entered.outerEntry()) {
            open.add(entered);
        }
        for (PartialRoute prefix = previous; prefix != null; prefix = prefix.previous) {
            if (open.contains(prefix.entry) && prefix.node.key().equals(node.key())) {
                return true;
            }
        }
        return false;
    }

    /** This route, continued by the hops that another has made since its own {@link #entry}. */
    PartialRoute followedBy(PartialRoute other) {
        PartialRoute longer = this;
        for (PartialRoute step : other.prefixesAfter(other.entry)) {
            longer = longer.then(step.node, step.hop, step.link, step.move);
        }
        return longer;
    }

    /** Every prefix, from the start alone to this one. */
    List<PartialRoute> prefixes() {
        return prefixesAfter(null);
    }

    /** The prefixes from the {@link #subject} on. */
    List<PartialRoute> prefixesOfSubject() {
        return prefixesAfter(subject.previous);
    }

    private List<PartialRoute> prefixesAfter(@Nullable PartialRoute last) {
        List<PartialRoute> prefixes = new ArrayList<>();
        for (PartialRoute prefix = this; prefix != null && prefix != last; prefix = prefix.previous) {
            prefixes.add(prefix);
        }
        Collections.reverse(prefixes);
        return prefixes;
    }

    /**
     * Adds its hops and links to an identity set, and returns whether any was new. The way down to a dictionary that it
     * has opened is left out, as the dictionary's own route has that.
     */
    boolean addTo(Set<Object> passed) {
        boolean anyNew = false;
        for (PartialRoute prefix = this; prefix != null; prefix = prefix.previous) {
            if (prefix.subject == subject || prefix.entry == null) {
                anyNew |= passed.add(prefix.hop);
                anyNew |= prefix.link != null && passed.add(prefix.link);
            }
        }
        return anyNew;
    }
}
