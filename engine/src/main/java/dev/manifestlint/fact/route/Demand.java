package dev.manifestlint.fact.route;

import dev.manifestlint.fact.cml.Availability;
import dev.manifestlint.finding.Level;

/**
 * What the far end of a route asks of it, as seen from some point along it.
 *
 * @param consumed false if the route starts at an offer or expose that nothing is known to use
 * @param certain false once it has passed through a link that is a guess
 * @param tolerance the consumer's availability, lowered by any weaker hop that has already been reported
 */
public record Demand(boolean consumed, boolean certain, Availability tolerance) {
    public Demand through(Link link) {
        return link.certain() ? this : new Demand(consumed, false, tolerance);
    }

    /** The level of a route that grants less than is asked. */
    public Level levelOfShortfall() {
        return certain && tolerance == Availability.REQUIRED ? Level.ERROR : Level.WARNING;
    }

    /** The level of a route that leads nowhere. */
    public Level levelOfAbsence() {
        return tolerance == Availability.REQUIRED ? levelOfShortfall() : Level.NOTE;
    }

    /** A sentence, with a space before it, that owns up to a guess; empty if there was none. */
    public String caveat() {
        return certain
                ? ""
                : " This rests on a guess at which manifest a child's URL means, which child_urls in the configuration can settle.";
    }

    String key() {
        return consumed + " " + certain + " " + tolerance;
    }
}
