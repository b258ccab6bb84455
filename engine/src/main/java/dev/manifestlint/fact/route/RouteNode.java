package dev.manifestlint.fact.route;

import dev.manifestlint.fact.Derived;
import dev.manifestlint.fact.Manifest;
import dev.manifestlint.finding.Place;

/** A point on a route. Routes that reach the same point in the same state go on as one, which keeps the work linear. */
public interface RouteNode extends Derived {
    Manifest manifest();

    /** Equal for the same point and state. */
    String key();

    Demand demand();

    Place place();
}
