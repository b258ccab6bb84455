package dev.manifestlint.fact.zzup;

import dev.manifestlint.fact.Manifest;

/** What an image holds, after all its layers, at the path that its manifest gives as {@code sourceDir}. */
public record ImagePath(Manifest manifest, Kind kind) {
    /** What is at a path. */
    public enum Kind {
        ABSENT,
        FILE,
        FOLDER,
        /** A symbolic link that leads to nothing. */
        LINK
    }
}
