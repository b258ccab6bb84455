package dev.manifestlint.engine;

import dev.manifestlint.engine.cml.Component;
import dev.manifestlint.engine.cml.Components;
import dev.manifestlint.engine.cmx.CmxReader;
import dev.manifestlint.engine.cmx.LegacyComponent;
import dev.manifestlint.engine.include.IncludeGraph;
import dev.manifestlint.engine.include.MergedJobs;
import dev.manifestlint.engine.project.LoadedFile;
import dev.manifestlint.engine.project.Project;
import dev.manifestlint.engine.project.Selection;
import dev.manifestlint.engine.rule.RuleBook;
import dev.manifestlint.engine.rule.RuleSet;
import dev.manifestlint.engine.rule.Unit;
import dev.manifestlint.source.Format;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Decides what has to be read for a selection of files: a list of jobs for each family of formats. */
final class Plan {
    /** From this many files on, loading a whole rule set at once beats working out which rules are needed. */
    private static final int MANY_FILES = 40;

    private final Project project;
    private final Selection selection;
    private final RuleBook rules;
    private final List<List<Job>> families = new ArrayList<>();

    private Plan(Project project, Selection selection, RuleBook rules) {
        this.project = project;
        this.selection = selection;
        this.rules = rules;
    }

    static List<List<Job>> of(Project project, Selection selection, RuleBook rules) {
        Plan plan = new Plan(project, selection, rules);
        plan.preloadRules();
        plan.planCmx();
        plan.planCml();
        plan.planUnreadableFolders();
        return plan.families;
    }

    private void preloadRules() {
        if (selection.paths(Format.CMX, Format.SANDBOX, Format.RUNTIME).size() >= MANY_FILES) {
            rules.preload(RuleSet.CMX);
        }
        if (selection.paths(Format.CML).size() >= MANY_FILES) {
            rules.preload(RuleSet.CML);
        }
        if (selection.targets().size() >= MANY_FILES) {
            rules.preload(RuleSet.INPUT);
        }
    }

    private void planCml() {
        List<Path> named = selection.paths(Format.CML);
        if (named.isEmpty()) {
            return;
        }
        Components components = new Components(project, named);
        families.add(MergedJobs.plan(named, components.includes(), (path, context) -> {
            Component component = components.get(path);
            return MergedJobs.units(
                    RuleSet.CML, component.manifest(), component.facts(), component.problems(), context);
        }));
    }

    private void planCmx() {
        List<Path> named = selection.paths(Format.CMX);
        if (!named.isEmpty()) {
            IncludeGraph includes = CmxReader.includesAmong(project, named);
            families.add(MergedJobs.plan(
                    named, includes, (path, context) -> unitsOf(CmxReader.read(includes.treeOf(path)), context)));
        }
        for (Format format : List.of(Format.SANDBOX, Format.RUNTIME)) {
            planEach(
                    format,
                    path -> unitsOf(
                            CmxReader.read(
                                    project.document(path),
                                    format,
                                    project.settings().dialect()),
                            false));
        }
    }

    private static List<Unit> unitsOf(LegacyComponent component, boolean context) {
        return MergedJobs.units(RuleSet.CMX, component.manifest(), component.facts(), component.problems(), context);
    }

    private void planEach(Format format, Function<Path, List<Unit>> reader) {
        List<Job> jobs = new ArrayList<>();
        for (Path path : selection.paths(format)) {
            jobs.add(new Job(path, () -> reader.apply(path)));
        }
        families.add(jobs);
    }

    private void planUnreadableFolders() {
        List<Job> jobs = new ArrayList<>();
        for (LoadedFile folder : selection.unreadable()) {
            jobs.add(new Job(
                    folder.file().location(),
                    () -> List.of(new Unit(RuleSet.INPUT, folder.file(), folder.problems(), false))));
        }
        families.add(jobs);
    }
}
