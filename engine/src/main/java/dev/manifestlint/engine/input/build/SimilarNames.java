package dev.manifestlint.engine.input.build;

import dev.manifestlint.engine.project.Project;
import dev.manifestlint.fact.Manifest;
import dev.manifestlint.fact.build.SimilarComponent;
import dev.manifestlint.fact.build.SimilarPackage;
import dev.manifestlint.fact.cml.ChildUrl;
import dev.manifestlint.source.Format;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;

/** Finds the packages and components that a URL may have meant, where the project has none of the name that it gives. */
final class SimilarNames {
    private final BuildGraph build;
    private final ProjectNames names;
    private final Manifest manifest;
    private final ChildUrl url;
    private final String component;
    private final boolean componentExists;
    private final Set<String> nearComponents;

    SimilarNames(Project project, Manifest manifest, ChildUrl url, String component) {
        this.build = BuildGraph.of(project);
        this.names = ProjectNames.of(project);
        this.manifest = manifest;
        this.url = url;
        this.component = component;
        this.componentExists = !names.components.spellingsOf(component).isEmpty();
        this.nearComponents = componentExists ? Set.of() : names.components.near(component);
    }

    void addTo(List<Object> facts) {
        String written = url.packageName();
        if (!url.scheme().isEmpty() && !names.packages.spellingsOf(written).contains(written)) {
            Set<String> typos = names.packages.near(written);
            typos.addAll(names.packages.spellingsOf(written));
            Set<String> own = build.packagesOf(manifest.file().location());
            Set<String> candidates = new TreeSet<>(typos);
            own.stream().filter(name -> name.endsWith(written)).forEach(candidates::add);
            candidates.forEach(name -> facts.add(similarPackage(name, typos.contains(name), own.contains(name))));
        }
        nearComponents.forEach(name -> facts.add(similarComponent(name)));
    }

    private SimilarPackage similarPackage(String name, boolean typo, boolean holdsManifest) {
        boolean known = build.knowsAllIn(name);
        return new SimilarPackage(
                manifest,
                url.span(),
                url.packageName(),
                name,
                typo,
                holdsManifest,
                holds(Set.of(name), component),
                known,
                componentExists,
                nearComponents.stream()
                        .filter(near -> !known || holds(Set.of(name), near))
                        .findFirst()
                        .orElse(null));
    }

    private SimilarComponent similarComponent(String name) {
        Path path = manifest.file().location();
        String written = url.packageName();
        Set<String> packages = written.isEmpty()
                ? build.packagesOf(path)
                : Set.of(url.scheme().isEmpty() ? build.subpackageOf(path, written) : written);
        List<Path> unbuilt = names.unbuiltManifests(name).stream()
                .filter(other -> !other.equals(path) && Format.byName(other) == manifest.format())
                .toList();
        String packageName = ProjectNames.loosely(written);
        return new SimilarComponent(
                manifest,
                url.span(),
                component,
                name,
                holds(packages, name),
                !unbuilt.isEmpty(),
                written.isEmpty()
                        && unbuilt.stream().anyMatch(other -> Objects.equals(other.getParent(), path.getParent())),
                packageName.equals(ProjectNames.loosely(name)) || packageName.equals(ProjectNames.loosely(component)));
    }

    private boolean holds(Set<String> packages, String name) {
        return !build.named(name, packages).isEmpty();
    }
}
