package dev.manifestlint.engine.analysis;

import dev.manifestlint.engine.project.Project;
import dev.manifestlint.engine.project.Selection;
import dev.manifestlint.engine.read.RuleSet;
import dev.manifestlint.engine.read.Unit;
import dev.manifestlint.engine.read.cml.Component;
import dev.manifestlint.engine.read.cml.Components;
import dev.manifestlint.engine.read.cmx.LegacyComponent;
import dev.manifestlint.engine.read.cmx.LegacyComponents;
import dev.manifestlint.engine.read.packaging.Packages;
import dev.manifestlint.engine.read.packaging.ProgramFiles;
import dev.manifestlint.engine.read.zzup.ImageReader;
import dev.manifestlint.engine.read.zzup.ZzupConfig;
import dev.manifestlint.engine.read.zzup.ZzupManifest;
import dev.manifestlint.engine.rule.RuleBook;
import dev.manifestlint.fact.Manifest;
import dev.manifestlint.fact.input.LoadedFile;
import dev.manifestlint.fact.packaging.PackageListing;
import dev.manifestlint.source.Format;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Decides what has to be read for a selection of files: a list of jobs for each family of formats. */
final class Plan {
    /** From this many files on, loading a whole rule set at once beats working out which rules are needed. */
    private static final int MANY_FILES = 40;

    private final Project project;
    private final Selection selection;
    private final RuleBook rules;
    private final @Nullable PackageListing listing;
    private final List<List<Job>> families = new ArrayList<>();

    private Plan(Project project, Selection selection, RuleBook rules) {
        this.project = project;
        this.selection = selection;
        this.rules = rules;
        Path packageManifest = project.settings().packageManifest();
        this.listing = packageManifest == null ? null : new Packages(project).listingOf(packageManifest);
    }

    static List<List<Job>> of(Project project, Selection selection, RuleBook rules) {
        Plan plan = new Plan(project, selection, rules);
        plan.preloadRules();
        plan.planCmx();
        plan.planCml();
        plan.planPackaging();
        plan.planZzup();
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
            return unitsOf(RuleSet.CML, component.manifest(), component.facts(), component.problems(), context);
        }));
        families.add(RouteJobs.plan(project, components, named, rules));
    }

    private void planCmx() {
        LegacyComponents components = new LegacyComponents(project, selection);
        List<Path> named = selection.paths(Format.CMX);
        if (!named.isEmpty()) {
            families.add(MergedJobs.plan(
                    named,
                    components.includes(),
                    (path, context) -> unitsOf(components.read(path, Format.CMX), context)));
        }
        for (Format format : List.of(Format.SANDBOX, Format.RUNTIME)) {
            planEach(format, path -> unitsOf(components.read(path, format), false));
        }
    }

    private List<Unit> unitsOf(LegacyComponent component, boolean context) {
        return unitsOf(RuleSet.CMX, component.manifest(), component.facts(), component.problems(), context);
    }

    private List<Unit> unitsOf(
            RuleSet set, Manifest manifest, List<Object> facts, List<Object> problems, boolean context) {
        List<Unit> units = new ArrayList<>(Unit.withProblems(set, manifest, facts, problems, context));
        units.addAll(context || listing == null ? List.of() : ProgramFiles.against(listing, manifest, facts));
        return units;
    }

    private void planPackaging() {
        List<Path> fini = selection.paths(Format.FINI);
        List<Path> distribution = selection.paths(Format.DISTRIBUTION);
        Path given = project.settings().packageManifest();
        // Only a distribution manifest can be partly read. Its findings say why no program is checked against it.
        if (given != null && listing == null && !distribution.contains(project.canonical(given))) {
            distribution.add(project.canonical(given));
        }
        if (!fini.isEmpty() || !distribution.isEmpty()) {
            rules.preload(RuleSet.PACKAGING);
            List<Unit> units = new Packages(project).read(fini, distribution);
            families.add(units.stream().map(Job::of).toList());
            if (rules.hasCustomRules()) {
                families.add(Packages.reunited(units).stream().map(Job::of).toList());
            }
        }
    }

    private void planZzup() {
        planEach(
                Format.ZZUP_MANIFEST,
                path -> ZzupManifest.read(
                                project.document(path), project.settings().dialect())
                        .units());
        planEach(Format.ZZUP_CONFIG, path -> ZzupConfig.read(path, project, false));
        planEach(Format.IMAGE, path -> ImageReader.read(path, project));
        List<Path> manifests = selection.paths(Format.ZZUP_MANIFEST);
        if (!manifests.isEmpty()) {
            families.add(ZzupConfig.governing(manifests, selection.paths(Format.ZZUP_CONFIG), project).stream()
                    .map(path -> new Job(path, () -> ZzupConfig.read(path, project, true)))
                    .toList());
        }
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
            jobs.add(Job.of(new Unit(RuleSet.INPUT, folder.file(), folder.problems(), false)));
        }
        families.add(jobs);
    }
}
