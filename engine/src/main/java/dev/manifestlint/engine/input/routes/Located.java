package dev.manifestlint.engine.input.routes;

import java.nio.file.Path;
import java.util.List;

/**
 * The manifest that a child's URL means.
 *
 * @param certain false if it is a guess
 * @param rivals the first few of the other manifests that could be meant, sorted
 * @param moreRivals how many others there are besides those
 */
public record Located(Path manifest, boolean certain, List<Path> rivals, int moreRivals) {
    static final int RIVALS_NAMED = 5;

    static Located surely(Path manifest) {
        return new Located(manifest, true, List.of(), 0);
    }
}
