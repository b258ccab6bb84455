package dev.manifestlint.engine.read.route;

import java.nio.file.Path;
import java.util.Set;

/**
 * Manifests whose routes meet.
 *
 * @param focus those among them that were asked about
 */
public record Family(Set<Path> members, Set<Path> focus) {}
