package dev.manifestlint.fact.route;

import dev.manifestlint.fact.Derived;
import dev.manifestlint.fact.Manifest;
import dev.manifestlint.finding.Place;

/**
 * A node of the route graph: an entry, and what a route asks of it. Routes that ask the same of one entry share a node,
 * which keeps the work linear.
 */
public interface RouteNode extends Derived {
    Manifest manifest();

    /** Identifies the node: equal for the same entry in the same state. */
    String key();

    Demand demand();

    Place place();
}
