package dev.manifestlint.fact.cml;

import dev.manifestlint.fact.Derived;
import dev.manifestlint.fact.Manifest;

/**
 * A service that is offered or exposed, as today's compiler compares it with the others of its name.
 *
 * @param pool what it is gathered at: its target, but the same for all of the component's dictionaries
 * @param sourceName its name at the source; empty for an expose, whose members may differ in that
 * @param availability once an absent source has made it optional
 */
public record AggregateMember(
        Manifest manifest,
        Routed route,
        String to,
        String pool,
        String targetName,
        String sourceName,
        Availability availability)
        implements Derived {
    public static AggregateMember of(Routed route, Availability availability) {
        if (route instanceof Offer offer) {
            String pool = offer.intoDictionary() ? "self/" : "offer " + offer.to();
            return new AggregateMember(
                    route.manifest(), route, offer.to(), pool, offer.targetName(), offer.name(), availability);
        }
        Expose expose = (Expose) route;
        return new AggregateMember(
                route.manifest(), route, expose.to(), expose.to(), expose.targetName(), "", availability);
    }

    public int order() {
        return route.order();
    }

    /** False if something that decides the comparison has been reported as wrong. */
    public boolean comparable() {
        return !to.isEmpty() && !targetName.isEmpty() && !route.entry().isInvalid("availability");
    }

    public boolean rewritten() {
        return availability != route.availability();
    }
}
