package dev.manifestlint.engine.input.routes;

import dev.manifestlint.fact.cml.Capability;
import dev.manifestlint.fact.route.Outlet;
import dev.manifestlint.fact.route.Route;
import java.util.ArrayList;
import java.util.List;

/**
 * The finished routes of one family of CML manifests, or of one sandbox.
 *
 * @param declarations what its components declare, whether or not a route leads there
 */
public record Routing(List<Route> routes, List<Outlet> outlets, List<Capability> declarations) {
    public static final Routing NONE = new Routing(List.of(), List.of(), List.of());

    public static Routing joined(List<Routing> parts) {
        Routing all = new Routing(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        for (Routing part : parts) {
            all.routes.addAll(part.routes);
            all.outlets.addAll(part.outlets);
            all.declarations.addAll(part.declarations);
        }
        return all;
    }
}
