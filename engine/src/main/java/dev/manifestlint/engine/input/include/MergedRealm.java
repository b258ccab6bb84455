package dev.manifestlint.engine.input.include;

import java.nio.file.Path;
import java.util.List;

/**
 * A component that product assembly merges from shards. Assembly knows no base, but a manifest is known here by a path,
 * so one member stands for the realm.
 *
 * @param main the member that stands for it
 * @param shards the other members that are in the project, sorted
 * @param absent the members that a bundle lists and the project lacks, sorted
 * @param whole whether all that the bundles list is in the project. If not, nothing is known to be absent from it
 */
public record MergedRealm(
        String packageName, String component, Path main, List<Path> shards, List<Path> absent, boolean whole) {
    /** Whether the main file is named after the component, as {@code core.cml} is, and so is not just some shard. */
    public boolean hasBase() {
        return String.valueOf(main.getFileName()).equals(component + ".cml");
    }
}
