package dev.manifestlint.fact.cml;

import dev.manifestlint.fact.Manifest;
import java.util.Set;

/**
 * Some part of a manifest may hold more than was read: it is a fragment, an include is not on disk, or an entry is
 * malformed. A rule that reports something as absent must first check that no such fact covers it.
 *
 * @param names all that can be hidden; empty if anything can
 */
public record Unseen(Manifest manifest, Part part, Set<String> names) {
    /** The parts of a manifest. */
    public enum Part {
        /** Children and collections. */
        INSTANCES,
        ENVIRONMENTS,
        CAPABILITIES,
        USES,
        OFFERS,
        EXPOSES,
        RUNNER,
        /** All of {@code program} but the runner. */
        PROGRAM,
        CONFIG
    }

    public boolean covers(String name) {
        return names.isEmpty() || names.contains(name);
    }

    /** Whether it may hide the declaration that {@code #name} refers to. */
    public boolean coversSource(String name) {
        return (part == Part.INSTANCES || part == Part.CAPABILITIES) && covers(name);
    }

    /** Whether it may hide something that takes the named capability from {@code self} or the parent. */
    public boolean coversRouteOf(String name) {
        return (part == Part.USES
                        || part == Part.OFFERS
                        || part == Part.EXPOSES
                        || part == Part.ENVIRONMENTS
                        || part == Part.CAPABILITIES)
                && covers(name);
    }
}
