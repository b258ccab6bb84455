package dev.manifestlint.engine.input.policy;

import dev.manifestlint.engine.base.Query;
import dev.manifestlint.engine.input.monikers.RootRealm;
import dev.manifestlint.engine.pattern.FilePattern;
import dev.manifestlint.engine.project.Affected;
import dev.manifestlint.engine.project.FileChange;
import dev.manifestlint.engine.project.InputKind;
import dev.manifestlint.engine.project.Plan;
import dev.manifestlint.engine.project.Project;
import dev.manifestlint.engine.project.RuleSet;
import dev.manifestlint.engine.project.Unit;
import dev.manifestlint.source.Format;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;

/** The component manager's security policy, and the privileges that the components below the root ask of it. */
public final class PolicyKind implements InputKind {
    static final RuleSet RULES = RuleSet.of("policy", RuleSet.Trait.OWN_SESSION);

    private static final Query<Project, List<Path>, List<Unit>> SETTINGS =
            Query.derived((project, files) -> List.of(new Unit(
                    RULES,
                    project.document(files.get(0)).file(),
                    List.copyOf(PolicyReader.merge(project, files).settings()))));

    @Override
    public List<FilePattern> otherFiles() {
        return PolicyFiles.CANDIDATES;
    }

    @Override
    public boolean reads(Path file) {
        return PolicyFiles.isNamedLikePolicy(file);
    }

    @Override
    public boolean checksDataFile(Project project, Path file) {
        return PolicyFiles.isPolicy(project, file);
    }

    @Override
    public void plan(Plan plan) {
        Project project = plan.project();
        List<Path> selected = plan.dataFilesOf(this);
        if (selected.isEmpty() && plan.selection().paths(Format.CML).isEmpty()) {
            return;
        }
        selected.forEach(file ->
                plan.check(file, () -> project.ask(PolicyReader.AT, file).problems()));
        Set<Path> known = new TreeSet<>(selected);
        known.addAll(PolicyFiles.in(project));
        for (List<Path> policy : PolicyFiles.policiesAmong(known)) {
            if (!Collections.disjoint(policy, selected)) {
                plan.context(policy.get(0), () -> project.ask(SETTINGS, policy));
            }
        }
        List<Path> governing = PolicyFiles.governing(project);
        Supplier<List<Unit>> requests = () -> project.ask(PolicyRequests.UNITS, plan.rules());
        // Any of the files could hold the line that is missing.
        if (!Collections.disjoint(governing, selected)) {
            plan.check(governing.get(0), requests);
        } else if (!governing.isEmpty() && RootRealm.isSelectedIn(plan)) {
            plan.context(governing.get(0), requests);
        }
    }

    @Override
    public Affected affectedBy(FileChange change) {
        return RootRealm.affectedBy(change, PolicyFiles::in);
    }
}
