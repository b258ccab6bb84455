package dev.manifestlint.engine.analysis;

import dev.manifestlint.engine.base.FactLists;
import dev.manifestlint.engine.base.Query;
import dev.manifestlint.engine.input.cml.Component;
import dev.manifestlint.engine.input.cml.Components;
import dev.manifestlint.engine.input.cml.SiblingCmxFacts;
import dev.manifestlint.engine.input.cmx.LegacyComponent;
import dev.manifestlint.engine.input.cmx.LegacyComponents;
import dev.manifestlint.engine.input.packaging.Packages;
import dev.manifestlint.engine.input.packaging.ProgramFiles;
import dev.manifestlint.engine.input.zzup.ImageReader;
import dev.manifestlint.engine.input.zzup.ZzupConfig;
import dev.manifestlint.engine.input.zzup.ZzupManifest;
import dev.manifestlint.engine.project.Project;
import dev.manifestlint.engine.project.RuleSet;
import dev.manifestlint.engine.project.Target;
import dev.manifestlint.engine.project.Unit;
import dev.manifestlint.fact.Manifest;
import dev.manifestlint.fact.packaging.PackageListing;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Picks the reader for a file, and remembers the units that it gave. */
final class Readers {
    private static final Query<Project, Target, List<Unit>> UNITS = Query.derived(Readers::read);
    private static final Query<Project, Target, List<Unit>> PROGRAM_FILES = Query.derived((project, target) -> {
        Optional<PackageListing> listing = Packages.givenListing(project);
        List<Object> facts = unitsOf(project, target).get(0).facts();
        return listing.isEmpty()
                ? List.of()
                : ProgramFiles.against(
                        listing.get(), FactLists.ofType(facts, Manifest.class).get(0), facts);
    });
    private static final Query<Project, Target, List<Unit>> WHOLE_PACKAGE =
            Query.derived((project, target) -> Packages.reunited(unitsOf(project, target)));

    private Readers() {}

    static List<Unit> unitsOf(Project project, Target target) {
        return project.ask(UNITS, target);
    }

    /** A component's program, set against {@code --package-manifest}. */
    static List<Unit> programFilesOf(Project project, Target component) {
        return project.ask(PROGRAM_FILES, component);
    }

    static List<Unit> wholePackageOf(Project project, Target target) {
        return project.ask(WHOLE_PACKAGE, target);
    }

    private static List<Unit> read(Project project, Target target) {
        Path path = target.path();
        return switch (target.format()) {
            case CML -> {
                Component component = Components.get(project, path);
                List<Object> facts = new ArrayList<>(component.facts());
                facts.addAll(SiblingCmxFacts.of(project, component.manifest()));
                yield Unit.withProblems(RuleSet.CML, component.manifest(), facts, component.problems());
            }
            case CMX, SANDBOX, RUNTIME -> {
                LegacyComponent component = LegacyComponents.get(project, target);
                yield Unit.withProblems(RuleSet.CMX, component.manifest(), component.facts(), component.problems());
            }
            case FINI, DISTRIBUTION -> Packages.read(project, target);
            case ZZUP_MANIFEST ->
                ZzupManifest.read(project.document(path), project.settings().dialect())
                        .units();
            case ZZUP_CONFIG -> ZzupConfig.read(path, project);
            case IMAGE -> ImageReader.read(path, project);
            case BUILD_MANIFEST ->
                throw new IllegalArgumentException("A selection gives each *.manifest its real format");
        };
    }
}
