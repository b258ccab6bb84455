package dev.manifestlint.engine.project;

import java.nio.file.Path;
import java.util.Set;

/** The files whose findings a change can alter: either some that can be listed, or any. */
public record Affected(boolean everything, Set<Path> files) {
    public static final Affected EVERYTHING = new Affected(true, Set.of());
    public static final Affected NOTHING = new Affected(false, Set.of());

    public static Affected only(Set<Path> files) {
        return new Affected(false, files);
    }

    public static Affected everythingIf(boolean condition) {
        return condition ? EVERYTHING : NOTHING;
    }
}
