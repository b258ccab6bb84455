package dev.manifestlint.engine.read.cmx;

import dev.manifestlint.engine.base.Query;
import dev.manifestlint.engine.project.Project;
import dev.manifestlint.engine.project.Target;
import dev.manifestlint.engine.project.include.IncludeTrees;
import dev.manifestlint.source.Format;

/** The CMX, {@code meta/sandbox} and {@code meta/runtime} files of a project. */
public final class LegacyComponents {
    private static final IncludeTrees INCLUDES = new IncludeTrees(Format.CMX, CmxSchema.CMX.keys());
    private static final Query<Project, Target, LegacyComponent> READ =
            Query.derived((project, target) -> target.format() == Format.CMX
                    ? CmxReader.read(INCLUDES.of(project, target.path()))
                    : CmxReader.read(
                            project.document(target.path()),
                            target.format(),
                            project.settings().dialect()));

    private LegacyComponents() {}

    public static LegacyComponent get(Project project, Target target) {
        return project.ask(READ, target);
    }
}
