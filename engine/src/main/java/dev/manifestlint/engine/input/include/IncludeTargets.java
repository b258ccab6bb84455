package dev.manifestlint.engine.input.include;

import dev.manifestlint.engine.project.Project;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Resolves a single include, for callers that do not need the whole include tree. */
public final class IncludeTargets {
    private IncludeTargets() {}

    /** The canonical path of the included file, or null. */
    public static @Nullable Path find(Project project, String include, Path includer) {
        return new IncludeSearch(project).find(include, includer);
    }
}
