package dev.manifestlint.engine.input.build;

import dev.manifestlint.engine.base.Query;
import dev.manifestlint.engine.platform.BuildDemands;
import dev.manifestlint.engine.project.Project;
import dev.manifestlint.fact.Manifest;
import dev.manifestlint.fact.demand.BundledIncludes;
import dev.manifestlint.fact.demand.Compilation;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** What the bundles of product assembly give to the compiler for each package: includes and features. */
public final class CompiledPackages {
    private static final Query<Project, Boolean, CompiledPackages> ALL =
            Query.derived((project, unused) -> new CompiledPackages(project));

    /** What all bundles say of one package. */
    private static final class Inputs {
        final Set<String> destinations = new TreeSet<>();
        final Map<String, Set<String>> featuresByComponent = new HashMap<>();
        boolean allDestinations = true;
        boolean allFeatures = true;
    }

    private final Map<String, Inputs> packages = new HashMap<>();
    private final Map<String, Set<Path>> sourcesByDestination = new HashMap<>();
    private final Set<Path> sources = new HashSet<>();

    /** Whether no bundle has an entry that could be for any package. */
    private boolean allEntries = true;

    public static CompiledPackages of(Project project) {
        return project.ask(ALL, true);
    }

    private CompiledPackages(Project project) {
        for (BuildFile file : BuildFile.all(project)) {
            for (BuildTarget bundle : file.targets) {
                // What a template forwards is read where the template is used.
                if (bundle.call.has("compiled_packages") && !bundle.call.inTemplate()) {
                    Value entries = bundle.call.get("compiled_packages");
                    allEntries &= entries.whole();
                    entries.each().forEach(entry -> read(project, file, entry));
                }
            }
        }
    }

    private void read(Project project, BuildFile file, Value entry) {
        String name = entry.text("name", null);
        if (name == null) {
            allEntries = false;
            return;
        }
        Inputs inputs = packages.computeIfAbsent(name, unused -> new Inputs());
        inputs.allDestinations &= entry.get("component_includes").whole();
        for (Value include : entry.get("component_includes").each()) {
            String destination = include.text("destination", null);
            Path source = file.fileAt(project, include.text("source", null));
            if (destination == null) {
                inputs.allDestinations = false;
                continue;
            }
            inputs.destinations.add(destination);
            if (source != null && project.isFile(source)) {
                sourcesByDestination
                        .computeIfAbsent(destination, unused -> new HashSet<>())
                        .add(project.canonical(source));
                sources.add(project.canonical(source));
            }
        }
        inputs.allFeatures &= entry.get("components").whole();
        for (Value component : entry.get("components").each()) {
            String componentName = component.text("component_name", null);
            Value features = component.get("cmc_features");
            inputs.allFeatures &= componentName != null && features.whole();
            for (Value feature : features.each()) {
                inputs.featuresByComponent
                        .computeIfAbsent(String.valueOf(componentName), unused -> new TreeSet<>())
                        .add(String.valueOf(feature.text()));
            }
        }
    }

    /** The file that the bundles supply for an include of an assembly shard; null if there is not exactly one. */
    public static @Nullable Path sourceOf(Project project, String include, Path includer) {
        CompiledPackages all = of(project);
        Set<Path> found = all.sourcesByDestination.getOrDefault(BundledIncludes.destinationOf(include), Set.of());
        return found.size() == 1
                        && (all.sources.contains(includer)
                                || BuildGraph.of(project).isListedAsShard(includer))
                ? found.iterator().next()
                : null;
    }

    /** {@code allBundles} says whether the project has every bundle that may add to the package. */
    public BundledIncludes includesOf(Manifest shard, String packageName, boolean allBundles) {
        Inputs inputs = packages.getOrDefault(packageName, new Inputs());
        return new BundledIncludes(
                shard, packageName, inputs.destinations, allBundles && allEntries && inputs.allDestinations);
    }

    public Compilation compilationOf(Manifest shard, String packageName, String component, boolean allBundles) {
        Inputs inputs = packages.getOrDefault(packageName, new Inputs());
        Set<String> features = BuildDemands.featuresOnIn("assembly");
        features.addAll(inputs.featuresByComponent.getOrDefault(component, Set.of()));
        return new Compilation(
                shard,
                shard.span(),
                Compilation.Build.ASSEMBLY,
                features,
                allBundles && allEntries && inputs.allFeatures);
    }
}
