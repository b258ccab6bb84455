package dev.manifestlint.engine.input.build;

import dev.manifestlint.engine.platform.BuildTemplate.Kind;
import dev.manifestlint.engine.project.Project;
import dev.manifestlint.fact.Manifest;
import dev.manifestlint.fact.build.UninstalledManifest;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds out whether the build has left a manifest behind. */
final class UninstalledManifests {
    private static final List<String> MANIFEST_KEYS = List.of("manifest", "src", "meta", "sources");

    private UninstalledManifests() {}

    /** Null if a target installs it, or no build file beside it or its {@code meta} folder declares a component. */
    static @Nullable UninstalledManifest find(Project project, Manifest manifest) {
        Path path = manifest.file().location();
        List<Path> above = BuildFile.above(project, path);
        for (Path file : above) {
            if (!project.ask(Declarations.IN, file).installsOf(path).isEmpty()) {
                return null;
            }
        }
        Path folder = Objects.requireNonNull(path.getParent());
        Path owner = folder.endsWith("meta") ? Objects.requireNonNull(folder.getParent()) : folder;
        List<Install> neighbours = new ArrayList<>();
        boolean mayBePickedUp = false;
        for (Path file : BuildFile.in(project, owner)) {
            neighbours.addAll(project.ask(Declarations.IN, file).installs());
            mayBePickedUp |=
                    BuildFile.at(project, file).targets.stream().anyMatch(target -> target.call.kind() == Kind.UNKNOWN);
        }
        if (neighbours.isEmpty() || !BuildGraph.of(project).installsOf(path).isEmpty()) {
            return null;
        }
        String name = String.valueOf(path.getFileName());
        return new UninstalledManifest(
                manifest,
                neighbours.get(0).target().span(),
                above.stream()
                        .anyMatch(file ->
                                BuildFile.at(project, file).source.text().contains(name)),
                mayBePickedUp || neighbours.stream().anyMatch(UninstalledManifests::mayBeAnyManifest));
    }

    /** An install has no manifest if its path is computed, but also if its template generates one. */
    private static boolean mayBeAnyManifest(Install install) {
        Call call = install.target().call;
        boolean listsTests = call.template().findsTestManifestsInMeta();
        return (listsTests
                        && !(call.get("tests").whole() && call.get("v2_tests").whole()))
                || !call.get("meta").whole()
                || (install.manifest() == null
                        && (call.open() || listsTests || MANIFEST_KEYS.stream().anyMatch(call::has)));
    }
}
