package dev.manifestlint.engine.input.values;

import dev.manifestlint.engine.base.Query;
import dev.manifestlint.engine.input.build.ValueTarget;
import dev.manifestlint.engine.input.cml.Components;
import dev.manifestlint.engine.input.include.IncludeChanges;
import dev.manifestlint.engine.pattern.FilePattern;
import dev.manifestlint.engine.project.Affected;
import dev.manifestlint.engine.project.FileChange;
import dev.manifestlint.engine.project.InputKind;
import dev.manifestlint.engine.project.Plan;
import dev.manifestlint.engine.project.Project;
import dev.manifestlint.engine.project.RuleSet;
import dev.manifestlint.engine.project.Selection;
import dev.manifestlint.source.Format;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The values that build targets give to structured config, written in the build file or in a JSON5 file. */
public final class ValuesKind implements InputKind {
    static final RuleSet RULES = RuleSet.of("values");
    private static final List<FilePattern> CANDIDATES = FilePattern.of("*.json5");

    private static final Query<Project, Boolean, Set<Path>> FILES = Query.derived((project, unused) -> {
        Set<Path> files = new HashSet<>();
        for (ValueTarget target : ValueTarget.allIn(project)) {
            Path file = target.file();
            if (file != null) {
                files.add(file);
            }
        }
        return files;
    });

    @Override
    public List<FilePattern> otherFiles() {
        return CANDIDATES;
    }

    /** A value file may have any name, so a name alone says nothing. */
    @Override
    public boolean reads(Path file) {
        return false;
    }

    @Override
    public boolean checksDataFile(Project project, Path file) {
        return Format.byName(file) == null && project.ask(FILES, true).contains(file);
    }

    @Override
    public void plan(Plan plan) {
        Project project = plan.project();
        Selection selection = plan.selection();
        List<Path> named = selection.paths(Format.CML);
        boolean mayMatter = !named.isEmpty()
                || !selection.folders().isEmpty()
                || !selection.dataFiles().isEmpty();
        List<ValueTarget> targets = mayMatter ? ValueTarget.allIn(project) : List.of();
        if (targets.isEmpty()) {
            return;
        }
        Set<Path> manifests = new HashSet<>(named);
        manifests.addAll(Components.INCLUDES.contextOf(project, named));
        for (ValueTarget target : targets) {
            Path buildFile = target.span().file().location();
            Path file = target.file();
            boolean covered = selection.covers(buildFile);
            boolean fileCovered = file != null && selection.covers(file);
            if (file != null && (covered || fileCovered)) {
                plan.check(file, () -> ValueFacts.ofFile(project, file));
            }
            if (covered) {
                plan.check(buildFile, () -> ValueFacts.ofTarget(project, target));
            } else if (fileCovered || manifests.contains(target.manifest())) {
                plan.context(buildFile, () -> ValueFacts.ofTarget(project, target));
            }
        }
    }

    /** A change to a build file affects everything already. */
    @Override
    public Affected affectedBy(FileChange change) {
        List<ValueTarget> targets = ValueTarget.allIn(change.after());
        if (targets.isEmpty()) {
            return Affected.NOTHING;
        } else if (!change.isComponentEdit()) {
            return Affected.everythingIf(checksDataFile(change.after(), change.path()));
        }
        Set<Path> manifests = IncludeChanges.manifestsWith(change, Format.CML);
        Set<Path> files = new HashSet<>();
        for (ValueTarget target : targets) {
            Path file = target.file();
            if (file != null && manifests.contains(target.manifest())) {
                files.add(file);
            }
        }
        return Affected.only(files);
    }
}
