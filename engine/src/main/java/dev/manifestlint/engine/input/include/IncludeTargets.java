package dev.manifestlint.engine.input.include;

import dev.manifestlint.engine.project.Project;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Where an include leads, for those who follow one and do not merge it. */
public final class IncludeTargets {
    private IncludeTargets() {}

    /** The canonical path of the included file, or null. */
    public static @Nullable Path find(Project project, String include, Path includer) {
        return new IncludeSearch(project).find(include, includer);
    }
}
