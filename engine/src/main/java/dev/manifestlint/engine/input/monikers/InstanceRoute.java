package dev.manifestlint.engine.input.monikers;

import dev.manifestlint.engine.platform.Presence;
import dev.manifestlint.fact.moniker.ComponentInstance;
import dev.manifestlint.fact.route.Route;

/**
 * A route as one instance of its user has it.
 *
 * @param end the instance in which it ends
 * @param presence the products that have both instances and every hop
 */
public record InstanceRoute(Route route, ComponentInstance user, ComponentInstance end, Presence presence) {}
