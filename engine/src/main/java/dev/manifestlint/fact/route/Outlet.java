package dev.manifestlint.fact.route;

/**
 * An offer or expose that hands a capability to components that the project does not show.
 *
 * @param route how it gets that far; its user is the component that hands it on
 * @param to who gets it, as a phrase
 * @param upward whether it is exposed, so that an unknown parent decides who gets it
 */
public record Outlet(Route route, String to, boolean upward) {}
