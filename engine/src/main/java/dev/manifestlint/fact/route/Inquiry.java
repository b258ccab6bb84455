package dev.manifestlint.fact.route;

import dev.manifestlint.fact.cml.Routed;

/** An offer or expose whose route is to be followed whether or not anything uses it. */
public record Inquiry(Routed entry) {}
