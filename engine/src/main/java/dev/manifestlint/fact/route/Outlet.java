package dev.manifestlint.fact.route;

import dev.manifestlint.fact.cml.Instance;
import org.jspecify.annotations.Nullable;

/**
 * An offer, expose or environment that hands a capability to components that the project does not show.
 *
 * @param route how it gets that far; its user is the component that hands it on
 * @param to who gets it, as a phrase
 * @param upward whether it is exposed, so that an unknown parent decides who gets it
 * @param receiver the child or collection that gets it, if that is declared in the project
 */
public record Outlet(
        Route route, String to, boolean upward, @Nullable Instance receiver) {}
