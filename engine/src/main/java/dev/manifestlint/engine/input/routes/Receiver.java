package dev.manifestlint.engine.input.routes;

import dev.manifestlint.fact.cml.Instance;
import dev.manifestlint.fact.route.Outlet;
import dev.manifestlint.fact.route.Route;
import org.jspecify.annotations.Nullable;

/**
 * Someone who is handed capabilities, and whose uses the project does not show.
 *
 * @param phrase such as "the members of the collection `#apps`"
 * @param declaration null for a parent, and for a child or collection that is declared elsewhere
 */
record Receiver(String phrase, @Nullable Instance declaration, boolean isParent) {
    Outlet outletOf(Route route) {
        return new Outlet(route, phrase, isParent, declaration);
    }
}
