package dev.manifestlint.fact.route;

import dev.manifestlint.fact.Manifest;

/**
 * Marks an entry of an SDK shard that is not on disk. The shard exists in two editions, and the other one routes {@code
 * dictionary} in place of this entry's protocol.
 *
 * @param order identifies the entry within its manifest
 */
public record TwoEditions(Manifest manifest, int order, String dictionary) {}
