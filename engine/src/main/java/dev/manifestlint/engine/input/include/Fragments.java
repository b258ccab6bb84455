package dev.manifestlint.engine.input.include;

import dev.manifestlint.engine.input.build.BuildAdditions;
import dev.manifestlint.engine.project.Project;
import dev.manifestlint.engine.project.Target;
import dev.manifestlint.engine.vfs.PathPatterns;
import dev.manifestlint.fact.PathText;
import java.nio.file.Path;

/** Which files are only a part of some manifest, and so need not be complete. */
public final class Fragments {
    private Fragments() {}

    /**
     * A file is a fragment if it is named like a shard, is included, is merged by the build, or is configured as one.
     */
    static boolean isFragment(Project project, Target file) {
        PathPatterns listed = project.settings().fragments();
        return isNamedLikeShard(file.path())
                || Includers.isIncluded(project, file)
                || (!listed.isEmpty() && listed.matches(project.relative(file.path())))
                || BuildAdditions.of(project, file.path()) == BuildAdditions.ANYTHING;
    }

    public static boolean isNamedLikeShard(Path file) {
        return PathText.isNamedLikeShard(String.valueOf(file.getFileName()));
    }
}
