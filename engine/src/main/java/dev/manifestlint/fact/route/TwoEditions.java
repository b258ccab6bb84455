package dev.manifestlint.fact.route;

import dev.manifestlint.fact.Manifest;

/**
 * Marks a route of an SDK shard that is not on disk, for which the shard's other edition routes a dictionary.
 *
 * @param order that of the route
 */
public record TwoEditions(Manifest manifest, int order, String dictionary) {}
