package dev.manifestlint.engine.input.cmx;

import dev.manifestlint.engine.input.include.IncludeChanges;
import dev.manifestlint.engine.project.Affected;
import dev.manifestlint.engine.project.FileChange;
import dev.manifestlint.engine.project.InputKind;
import dev.manifestlint.engine.project.Plan;
import dev.manifestlint.engine.project.Project;
import dev.manifestlint.engine.project.RuleSet;
import dev.manifestlint.engine.project.Target;
import dev.manifestlint.engine.project.Unit;
import dev.manifestlint.source.Format;
import java.nio.file.Path;
import java.util.List;

/** The manifests of the first component framework: CMX, {@code meta/sandbox} and {@code meta/runtime}. */
public final class CmxKind implements InputKind {
    static final RuleSet RULES = RuleSet.of("cmx", RuleSet.Trait.CUSTOM_WITHOUT_ROUTES);

    @Override
    public List<Format> formats() {
        return List.of(Format.CMX, Format.SANDBOX, Format.RUNTIME);
    }

    @Override
    public List<Unit> read(Project project, Target manifest) {
        LegacyComponent component = LegacyComponents.get(project, manifest);
        return Unit.withProblems(RULES, component.manifest(), component.facts(), component.problems());
    }

    @Override
    public void plan(Plan plan) {
        List<Path> named = plan.selection().paths(Format.CMX);
        plan.preloadIfMany(
                RULES,
                plan.selection()
                        .paths(Format.CMX, Format.SANDBOX, Format.RUNTIME)
                        .size());
        plan.checkEach(formats(), Project::unitsOf);
        plan.contextOf(LegacyComponents.INCLUDES.contextOf(plan.project(), named), Format.CMX, Project::unitsOf);
    }

    @Override
    public Affected affectedBy(FileChange change) {
        return IncludeChanges.of(change, LegacyComponents.INCLUDES, Format.CMX);
    }
}
