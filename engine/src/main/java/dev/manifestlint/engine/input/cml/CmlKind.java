package dev.manifestlint.engine.input.cml;

import dev.manifestlint.engine.input.build.BuildChecks;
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
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** CML manifests, each with its includes merged. The routes between them are a kind of their own. */
public final class CmlKind implements InputKind {
    public static final RuleSet RULES = RuleSet.of("cml", RuleSet.Trait.CUSTOM_WITHOUT_ROUTES);

    @Override
    public List<Format> formats() {
        return List.of(Format.CML);
    }

    @Override
    public List<Unit> read(Project project, Target manifest) {
        Component component = Components.get(project, manifest.path());
        List<Object> facts = new ArrayList<>(component.facts());
        facts.addAll(SiblingCmxFacts.of(project, component.manifest()));
        return Unit.withProblems(RULES, component.manifest(), facts, component.problems());
    }

    @Override
    public void plan(Plan plan) {
        List<Path> named = plan.selection().paths(Format.CML);
        plan.preloadIfMany(RULES, named.size());
        plan.checkEach(formats(), Project::unitsOf);
        Collection<Path> context = Components.INCLUDES.contextOf(plan.project(), named);
        plan.contextOf(context, Format.CML, Project::unitsOf);
        // A shard can name a program or a child that the package of its includer lacks.
        plan.contextOf(context, Format.CML, BuildChecks::ofManifest);
    }

    @Override
    public Affected affectedBy(FileChange change) {
        Affected merged = IncludeChanges.of(change, Components.INCLUDES, Format.CML);
        if (merged.everything() || !change.isComponentEdit()) {
            return merged;
        } else if (change.alters(ProjectCapabilities::providedIn)) {
            return Affected.EVERYTHING;
        }
        Set<Path> files = new HashSet<>(merged.files());
        for (Path cmx : IncludeChanges.manifestsWith(change, Format.CMX)) {
            Path cml = SiblingCmxFacts.twinOf(cmx);
            if (cml != null) {
                files.add(cml);
            }
        }
        return Affected.only(files);
    }
}
