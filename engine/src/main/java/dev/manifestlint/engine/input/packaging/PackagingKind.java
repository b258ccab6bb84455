package dev.manifestlint.engine.input.packaging;

import dev.manifestlint.engine.base.FactLists;
import dev.manifestlint.engine.base.Limits;
import dev.manifestlint.engine.base.Query;
import dev.manifestlint.engine.input.build.BuildKind;
import dev.manifestlint.engine.project.Affected;
import dev.manifestlint.engine.project.FileChange;
import dev.manifestlint.engine.project.InputKind;
import dev.manifestlint.engine.project.Inventory;
import dev.manifestlint.engine.project.Plan;
import dev.manifestlint.engine.project.Project;
import dev.manifestlint.engine.project.RuleSet;
import dev.manifestlint.engine.project.Target;
import dev.manifestlint.engine.project.Unit;
import dev.manifestlint.fact.Manifest;
import dev.manifestlint.fact.packaging.PackageListing;
import dev.manifestlint.fact.packaging.ProgramFile;
import dev.manifestlint.source.Format;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** FINI and distribution manifests, and the check of components' programs against {@code --package-manifest}. */
public final class PackagingKind implements InputKind {
    /** A share of one package's entries. */
    static final RuleSet RULES = RuleSet.of("packaging", RuleSet.Trait.CAPPED);

    /** All of a package's entries at once. */
    static final RuleSet WHOLE_PACKAGE_RULES = RuleSet.of(
            "whole_package",
            RuleSet.Trait.CUSTOM_ONLY,
            RuleSet.Trait.CUSTOM_WITHOUT_ROUTES,
            RuleSet.Trait.CUSTOM_WITH_ROUTES);

    private static final Query<Project, Target, List<Unit>> PROGRAM_FILES =
            Query.derived(PackagingKind::readProgramFiles);
    private static final Query<Project, Target, List<Unit>> WHOLE_PACKAGE =
            Query.derived((project, target) -> Packages.reunited(project.unitsOf(target)));

    @Override
    public List<Format> formats() {
        return List.of(Format.FINI, Format.DISTRIBUTION, Format.BUILD_MANIFEST);
    }

    @Override
    public @Nullable Format formatByContent(Project project, Target file, boolean named) {
        return file.format() == Format.BUILD_MANIFEST ? BuildManifests.formatOf(file.path(), project) : file.format();
    }

    @Override
    public List<Unit> read(Project project, Target manifest) {
        return Packages.read(project, manifest);
    }

    @Override
    public void plan(Plan plan) {
        Project project = plan.project();
        List<Path> distribution = plan.selection().paths(Format.DISTRIBUTION);
        Path given = project.settings().packageManifest();
        if (given != null) {
            plan.checkEach(
                    List.of(Format.CML, Format.CMX, Format.SANDBOX, Format.RUNTIME),
                    (unused, component) -> project.ask(PROGRAM_FILES, component));
            // Only a distribution manifest can be partly read. Its findings say why no program is checked against it.
            if (Packages.givenListing(project).isEmpty() && !distribution.contains(project.canonical(given))) {
                distribution.add(project.canonical(given));
            }
        }
        plan.selection().paths(Format.FINI).forEach(path -> planPackage(plan, new Target(path, Format.FINI), true));
        Set<Path> named = new HashSet<>(distribution);
        for (Path top : Packages.topLevelsOf(project, distribution)) {
            planPackage(plan, new Target(top, Format.DISTRIBUTION), named.contains(top));
        }
    }

    private static void planPackage(Plan plan, Target top, boolean named) {
        plan.rules().preload(RULES);
        if (!named) {
            plan.context(top.path(), () -> plan.project().unitsOf(top));
            return;
        }
        plan.check(top.path(), () -> plan.project().unitsOf(top));
        if (plan.rules().hasCustomRulesFor(WHOLE_PACKAGE_RULES)) {
            plan.check(top.path(), () -> plan.project().ask(WHOLE_PACKAGE, top));
        }
    }

    private static List<Unit> readProgramFiles(Project project, Target component) {
        PackageListing listing = Packages.givenListing(project).orElse(null);
        List<Object> content = project.factsOf(component);
        Manifest manifest = FactLists.ofType(content, Manifest.class).get(0);
        if (listing == null || manifest.fragment()) {
            return List.of();
        }
        List<Object> facts =
                new ArrayList<>(List.of(new PackageListing(manifest, listing.path(), listing.destinations())));
        facts.addAll(ProgramFile.namedIn(manifest, content));
        return List.of(new Unit(BuildKind.RULES, manifest.file(), facts));
    }

    /** Any file can be the source of an entry, so a package is affected if it names the file, or includes others. */
    @Override
    public Affected affectedBy(FileChange change) {
        Project project = change.after();
        if (project.settings().packageManifest() != null || (!change.isComponentEdit() && change.mayBeInput())) {
            return Affected.EVERYTHING;
        }
        Set<Path> packages = new HashSet<>();
        for (Format format : formats()) {
            for (Path path : Inventory.of(project, format)) {
                Format real = formatByContent(project, new Target(path, format), /* named= */ false);
                String text = real == null
                        ? ""
                        : project.load(path, Limits.FINI_BYTES).file().text();
                if (text.contains(String.valueOf(change.path().getFileName())) || text.contains("\"file\"")) {
                    packages.add(path);
                }
            }
        }
        return Affected.only(packages);
    }
}
