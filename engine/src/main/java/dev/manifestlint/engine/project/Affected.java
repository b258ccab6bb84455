package dev.manifestlint.engine.project;

import java.nio.file.Path;
import java.util.Set;

/**
 * The files whose findings a change can alter: either some that can be listed, or any.
 *
 * @param indirect further files, whose findings can differ only if a check of {@code files} finds something else too
 */
public record Affected(boolean everything, Set<Path> files, Set<Path> indirect) {
    public static final Affected EVERYTHING = new Affected(true, Set.of(), Set.of());
    public static final Affected NOTHING = only(Set.of());

    public static Affected only(Set<Path> files) {
        return new Affected(false, files, Set.of());
    }

    public Affected andIndirectly(Set<Path> others) {
        return new Affected(everything, files, others);
    }

    public static Affected everythingIf(boolean condition) {
        return condition ? EVERYTHING : NOTHING;
    }
}
