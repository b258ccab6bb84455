package dev.manifestlint.engine.input.include;

import dev.manifestlint.engine.input.build.BuildAdditions;
import dev.manifestlint.engine.project.Project;
import dev.manifestlint.engine.project.Target;
import dev.manifestlint.engine.vfs.PathPatterns;
import java.nio.file.Path;

/** Which files are only a part of some manifest, and so need not be complete. */
public final class Fragments {
    private Fragments() {}

    /** By its name, because it is included or the build merges it, or by the configuration. */
    static boolean isFragment(Project project, Target file) {
        PathPatterns listed = project.settings().fragments();
        return isNamedLikeShard(file.path())
                || Includers.isIncluded(project, file)
                || (!listed.isEmpty() && listed.matches(project.relative(file.path())))
                || BuildAdditions.of(project, file.path()) == BuildAdditions.ANYTHING;
    }

    public static boolean isNamedLikeShard(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.contains(".shard.") || name.contains("_shard.") || name.endsWith(".test-cml");
    }
}
