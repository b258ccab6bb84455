package dev.manifestlint.engine.input.routes;

import dev.manifestlint.fact.Manifest;
import dev.manifestlint.fact.cml.Capability;
import dev.manifestlint.fact.route.Link;
import dev.manifestlint.fact.route.Outlet;
import dev.manifestlint.fact.route.Route;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The finished routes of one family of CML manifests, or of one sandbox.
 *
 * @param declarations what its components declare, whether or not a route leads there
 * @param links those between its manifests
 * @param abridged the users whose routes are too many to list. They have a route to every ending, and through every
 *     hop, but not one for every combination of hops
 */
public record Routing(
        List<Route> routes,
        List<Outlet> outlets,
        List<Capability> declarations,
        List<Link> links,
        Set<Manifest> abridged) {
    static Routing of(Collection<Route> routes) {
        return new Routing(List.copyOf(routes), List.of(), List.of(), List.of(), Set.of());
    }

    public static Routing joined(List<Routing> parts) {
        Routing all = new Routing(
                new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new HashSet<>());
        for (Routing part : parts) {
            all.routes.addAll(part.routes);
            all.outlets.addAll(part.outlets);
            all.declarations.addAll(part.declarations);
            all.links.addAll(part.links);
            all.abridged.addAll(part.abridged);
        }
        return all;
    }
}
