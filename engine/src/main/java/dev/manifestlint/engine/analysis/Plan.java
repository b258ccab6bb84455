package dev.manifestlint.engine.analysis;

import dev.manifestlint.engine.input.fidl.NameFacts;
import dev.manifestlint.engine.input.include.Includers;
import dev.manifestlint.engine.input.packaging.BuildChecks;
import dev.manifestlint.engine.input.packaging.Packages;
import dev.manifestlint.engine.input.routes.Family;
import dev.manifestlint.engine.input.routes.Realms;
import dev.manifestlint.engine.input.routes.RouteFacts;
import dev.manifestlint.engine.input.zzup.ZzupConfig;
import dev.manifestlint.engine.project.Inventory;
import dev.manifestlint.engine.project.Job;
import dev.manifestlint.engine.project.Project;
import dev.manifestlint.engine.project.RuleSet;
import dev.manifestlint.engine.project.Selection;
import dev.manifestlint.engine.project.Target;
import dev.manifestlint.engine.project.Unit;
import dev.manifestlint.engine.rule.RuleBook;
import dev.manifestlint.fact.input.LoadedFile;
import dev.manifestlint.source.Format;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;

/** Decides what has to be read for a selection: the named files, and the others that a change to them could break. */
final class Plan {
    /** From this many files on, loading a whole rule set at once beats working out which rules are needed. */
    private static final int MANY_FILES = 40;

    private final Project project;
    private final Selection selection;
    private final RuleBook rules;
    private final List<Job> jobs = new ArrayList<>();

    private Plan(Project project, Selection selection, RuleBook rules) {
        this.project = project;
        this.selection = selection;
        this.rules = rules;
    }

    static List<Job> of(Project project, Selection selection, RuleBook rules) {
        Plan plan = new Plan(project, selection, rules);
        plan.preloadRules();
        plan.planPackaging();
        plan.planComponents(Format.CMX);
        plan.planComponents(Format.SANDBOX);
        plan.planComponents(Format.RUNTIME);
        Set<Path> focus = plan.planComponents(Format.CML);
        focus.addAll(selection.paths(Format.CML));
        plan.planRoutes(focus);
        plan.planBuildFiles();
        plan.planZzup();
        plan.planUnreadableFolders();
        if (!project.settings().restrictions().isEmpty() || rules.hasRulesAboutRoutes()) {
            plan.jobs.addAll(RouteJobs.of(project, selection, rules));
        }
        return plan.jobs;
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

    /** Returns the other files that include the named ones. */
    private Set<Path> planComponents(Format format) {
        List<Path> named = selection.paths(format);
        // Neighbouring jobs run at once, so two for one file would leave a thread waiting while the other reads it.
        named.forEach(path -> add(path, format, false, Readers::unitsOf));
        named.forEach(path -> add(path, format, false, NameFacts::units));
        if (project.settings().packageManifest() != null) {
            named.forEach(path -> add(path, format, false, Readers::programFilesOf));
        }
        Set<Path> planned =
                format == Format.CML || format == Format.CMX ? Includers.of(project, format, named) : new TreeSet<>();
        planned.forEach(path -> add(path, format, true, Readers::unitsOf));
        return planned;
    }

    private void planRoutes(Set<Path> focus) {
        if (focus.isEmpty()) {
            return;
        }
        Realms realms = RouteFacts.realms(project);
        for (Set<Path> members : realms.families(realms.around(focus))) {
            if (members.size() > 1) {
                rules.preload(RuleSet.ROUTES);
            }

            jobs.add(new Job(
                    members.iterator().next(),
                    true,
                    () -> RouteFacts.units(project, Family.around(project, members, focus))));
        }
    }

    private void planPackaging() {
        List<Path> distribution = selection.paths(Format.DISTRIBUTION);
        Path given = project.settings().packageManifest();
        // Only a distribution manifest can be partly read. Its findings say why no program is checked against it.
        if (given != null
                && Packages.givenListing(project).isEmpty()
                && !distribution.contains(project.canonical(given))) {
            distribution.add(project.canonical(given));
        }
        Set<Path> named = new HashSet<>(distribution);
        selection.paths(Format.FINI).forEach(path -> addPackage(path, Format.FINI, false));
        Packages.topLevelsOf(project, distribution)
                .forEach(path -> addPackage(path, Format.DISTRIBUTION, !named.contains(path)));
    }

    private void addPackage(Path path, Format format, boolean context) {
        rules.preload(RuleSet.PACKAGING);
        add(path, format, context, Readers::unitsOf);
        if (rules.hasCustomRules() && !context) {
            add(path, format, false, Readers::wholePackageOf);
        }
    }

    private void planBuildFiles() {
        for (Path path : selection.paths(Format.CML)) {
            add(path, Format.CML, false, BuildChecks::ofManifest);
        }
        for (Path path : selection.paths(Format.CMX)) {
            add(path, Format.CMX, false, BuildChecks::ofManifest);
        }
        for (Path path : selection.folders().isEmpty() ? List.<Path>of() : Inventory.buildFiles(project)) {
            if (selection.covers(path)) {
                jobs.add(new Job(path, false, () -> BuildChecks.ofBuildFile(project, path)));
            }
        }
    }

    private void planZzup() {
        for (Format format : List.of(Format.ZZUP_MANIFEST, Format.ZZUP_CONFIG, Format.IMAGE)) {
            selection.paths(format).forEach(path -> add(path, format, false, Readers::unitsOf));
        }
        List<Path> manifests = selection.paths(Format.ZZUP_MANIFEST);
        if (!manifests.isEmpty()) {
            ZzupConfig.governing(manifests, selection.paths(Format.ZZUP_CONFIG), project)
                    .forEach(path -> add(path, Format.ZZUP_CONFIG, true, Readers::unitsOf));
        }
    }

    private void planUnreadableFolders() {
        for (LoadedFile folder : selection.unreadable()) {
            jobs.add(new Job(
                    folder.file().location(),
                    false,
                    () -> List.of(new Unit(RuleSet.INPUT, folder.file(), folder.problems()))));
        }
    }

    private void add(Path path, Format format, boolean context, BiFunction<Project, Target, List<Unit>> reader) {
        jobs.add(new Job(path, context, () -> reader.apply(project, new Target(path, format))));
    }
}
