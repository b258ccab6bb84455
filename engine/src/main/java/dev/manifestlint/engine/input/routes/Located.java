package dev.manifestlint.engine.input.routes;

import java.nio.file.Path;
import java.util.List;

/**
 * The manifest that a child's URL means.
 *
 * @param certain false if it is a guess
 * @param rivals the other manifests that could be meant, sorted
 */
public record Located(Path manifest, boolean certain, List<Path> rivals) {
    static Located surely(Path manifest) {
        return new Located(manifest, true, List.of());
    }
}
