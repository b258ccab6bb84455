package dev.manifestlint.engine.input.routes;

import dev.manifestlint.engine.base.PathProximity;
import dev.manifestlint.engine.base.Query;
import dev.manifestlint.engine.input.build.BuildGraph;
import dev.manifestlint.engine.input.include.Assembly;
import dev.manifestlint.engine.project.Inventory;
import dev.manifestlint.engine.project.Project;
import dev.manifestlint.fact.cml.ChildUrl;
import dev.manifestlint.source.Format;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Decides which manifest a child's URL means: by the configuration, then the build files, then the file's stem. */
final class ChildLocator {
    private static final Query<Project, Boolean, ChildLocator> LOCATOR =
            Query.derived((project, unused) -> new ChildLocator(project));

    private final BuildGraph build;
    private final Map<String, List<Path>> byStem = new HashMap<>();
    private final Set<Path> assembled = new HashSet<>();

    static ChildLocator of(Project project) {
        return project.ask(LOCATOR, true);
    }

    private ChildLocator(Project project) {
        this.build = BuildGraph.of(project);
        for (Path path : Inventory.of(project, Format.CML)) {
            if (path.toString().endsWith(".cml")) {
                byStem.computeIfAbsent(stemOf(path), unused -> new ArrayList<>())
                        .add(path);
            }
        }
        Assembly.shardsByBase(project).forEach((base, shards) -> {
            assembled.add(base);
            assembled.addAll(shards);
        });
    }

    /**
     * The child's manifest, or null if it is unknown.
     *
     * @param ownPackages the names of the components that are known to be in a package of the same name
     */
    @Nullable
    Located locate(Project project, Realms.Declared child, Path parent, Set<String> ownPackages) {
        ChildUrl url = child.parsedUrl();
        String name = url.componentName();
        Path mapped = project.settings().childUrls().get(url.text());
        if (mapped != null) {
            return Located.surely(project.canonical(mapped));
        } else if (name.isEmpty()) {
            return null;
        }

        ChildCandidates wanted = new ChildCandidates(build, url, parent, assembled.contains(parent));
        List<BuildGraph.Installed> declared = wanted.likeliestOf(build.named(name));
        Set<Path> manifests = new TreeSet<>();
        // A component that has its own package is often faked in others, so a match by stem alone is a guess there.
        boolean sure = !declared.isEmpty()
                || !url.scheme().equals("fuchsia-pkg")
                || !ownPackages.contains(name)
                || loosely(url.packageName()).equals(loosely(name));
        for (BuildGraph.Installed component : declared) {
            Path manifest = component.manifest();
            if (manifest == null || !project.isFile(manifest)) {
                return null;
            }
            manifests.add(manifest);
            sure &= wanted.isSurely(component, stemOf(manifest).equals(loosely(name)), build.named(name));
        }
        if (declared.isEmpty() || !sure) {
            for (Path namesake : byStem.getOrDefault(loosely(name), List.of())) {
                if (wanted.mayBe(namesake)) {
                    manifests.add(namesake);
                }
            }
        }
        return nearest(new ArrayList<>(manifests), parent, sure);
    }

    private static @Nullable Located nearest(List<Path> candidates, Path parent, boolean sure) {
        if (candidates.size() == 1) {
            return new Located(candidates.get(0), sure, List.of());
        }
        // A test realm often wraps the component that it is named after.
        candidates.remove(parent);
        List<Path> nearest = PathProximity.nearest(candidates, parent);
        candidates.removeAll(nearest);
        return nearest.size() == 1 ? new Located(nearest.get(0), false, candidates) : null;
    }

    private static String stemOf(Path manifest) {
        String name = String.valueOf(manifest.getFileName());
        return loosely(name.substring(0, Math.max(0, name.lastIndexOf('.'))));
    }

    private static String loosely(String stem) {
        return stem.replace('-', '_');
    }
}
