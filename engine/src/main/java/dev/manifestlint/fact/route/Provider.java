package dev.manifestlint.fact.route;

import dev.manifestlint.fact.Manifest;
import dev.manifestlint.fact.cml.Capability;
import dev.manifestlint.finding.Place;

/** The node at the declaration that serves a route. */
public record Provider(Capability capability, Demand demand) implements RouteNode {
    public String name() {
        return capability.name();
    }

    @Override
    public Manifest manifest() {
        return capability.manifest();
    }

    @Override
    public String key() {
        return manifest().path() + " " + capability.order() + " " + demand.key();
    }

    @Override
    public Place place() {
        return placeOf(capability);
    }

    public static Place placeOf(Capability capability) {
        String rights = capability.rights() == null ? "" : " with " + capability.rights();
        return new Place(capability.span(), "declares " + capability.type() + " `" + capability.name() + "`" + rights);
    }
}
