package dev.manifestlint.engine.input.cmx;

import dev.manifestlint.engine.base.Query;
import dev.manifestlint.engine.input.build.BuildAdditions;
import dev.manifestlint.engine.input.include.IncludeTrees;
import dev.manifestlint.engine.project.Project;
import dev.manifestlint.engine.project.Target;
import dev.manifestlint.engine.syntax.ObjectNode;
import dev.manifestlint.fact.cmx.Incomplete;
import dev.manifestlint.fact.cmx.MaybeMerged;
import dev.manifestlint.source.Format;
import java.nio.file.Path;

/** The CMX, {@code meta/sandbox} and {@code meta/runtime} files of a project. */
public final class LegacyComponents {
    public static final IncludeTrees INCLUDES = new IncludeTrees(Format.CMX, CmxSchema.CMX.keys());
    private static final Query<Project, Target, LegacyComponent> READ =
            Query.derived((project, target) -> target.format() == Format.CMX
                    ? readCmx(project, target.path())
                    : CmxReader.read(
                            project.document(target.path()),
                            target.format(),
                            project.settings().dialect()));

    private LegacyComponents() {}

    private static LegacyComponent readCmx(Project project, Path path) {
        LegacyComponent component = CmxReader.read(INCLUDES.of(project, path));
        boolean runs = false;
        for (ObjectNode root : component.roots()) {
            runs |= root.has("program");
        }
        if (!runs && component.all(Incomplete.class).isEmpty() && BuildAdditions.isInDoubt(project, path)) {
            component.facts().add(new Incomplete(component.manifest()));
            component.facts().add(new MaybeMerged(component.manifest()));
        }
        return component;
    }

    public static LegacyComponent get(Project project, Target target) {
        return project.ask(READ, target);
    }
}
