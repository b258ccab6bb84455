package dev.manifestlint.fact.route;

import dev.manifestlint.fact.Derived;
import dev.manifestlint.finding.Place;

/** A route that a realm of the platform is known to serve, though its manifest is not in the project. */
public record PlatformOffer(RouteNode at, Place place) implements Derived {}
