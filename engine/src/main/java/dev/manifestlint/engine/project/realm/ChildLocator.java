package dev.manifestlint.engine.project.realm;

import dev.manifestlint.engine.base.Nearness;

import dev.manifestlint.engine.base.Query;
import dev.manifestlint.engine.project.Inventory;
import dev.manifestlint.engine.project.Project;
import dev.manifestlint.engine.project.build.BuildGraph;
import dev.manifestlint.engine.vfs.SourceLoader;
import dev.manifestlint.fact.cml.ChildUrl;
import dev.manifestlint.source.Format;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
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

    static ChildLocator of(Project project) {
        return project.ask(LOCATOR, true);
    }

    private ChildLocator(Project project) {
        this.build = BuildGraph.of(project);
        for (Path path : Inventory.of(project, Format.CML)) {
            String name = String.valueOf(path.getFileName());
            if (name.endsWith(".cml")) {
                byStem.computeIfAbsent(
                                loosely(name.substring(0, name.length() - ".cml".length())),
                                unused -> new ArrayList<>())
                        .add(path);
            }
        }
    }

    /** Null if it is unknown. */
    @Nullable
    Located locate(Project project, Realms.Declared child, Path parent) {
        ChildUrl url =
                ChildUrl.parse(child.url(), SourceLoader.withoutText(parent, "").start());
        Path mapped = project.settings().childUrls().get(url.text());
        if (mapped != null) {
            return Located.surely(project.canonical(mapped));
        } else if (!url.resource().endsWith(".cm")) {
            return null;
        }
        String name = url.resource()
                .substring(url.resource().lastIndexOf('/') + 1, url.resource().length() - ".cm".length());
        List<BuildGraph.Installed> declared = declaredFor(name, packagesOf(url, parent));
        if (declared.isEmpty()) {
            return nearest(byStem.getOrDefault(loosely(name), List.of()), parent);
        }
        Set<Path> manifests = new TreeSet<>();
        for (BuildGraph.Installed component : declared) {
            Path manifest = component.manifest();
            if (manifest == null || !project.isFile(manifest) || Format.byName(manifest) != Format.CML) {
                return null;
            }
            manifests.add(project.canonical(manifest));
        }
        return nearest(List.copyOf(manifests), parent);
    }

    /** The packages that a URL may be in; empty if that is unknown. */
    private Set<String> packagesOf(ChildUrl url, Path parent) {
        if (url.scheme().isEmpty() && url.packageName().isEmpty()) {
            return build.packagesOf(parent);
        }
        return url.scheme().isEmpty() || url.scheme().equals("fuchsia-pkg") ? Set.of(url.packageName()) : Set.of();
    }

    /** A component that is known to be only in other packages is not the one meant. */
    private List<BuildGraph.Installed> declaredFor(String name, Set<String> packages) {
        List<BuildGraph.Installed> inPackage = new ArrayList<>(build.named(name));
        inPackage.removeIf(component -> Collections.disjoint(component.packages(), packages));
        List<BuildGraph.Installed> possible = new ArrayList<>(build.named(name));
        possible.removeIf(
                component -> !packages.isEmpty() && !component.packages().isEmpty());
        return inPackage.isEmpty() ? possible : inPackage;
    }

    private static @Nullable Located nearest(List<Path> candidates, Path parent) {
        if (candidates.size() == 1) {
            return Located.surely(candidates.get(0));
        }
        // A test realm often wraps the component that it is named after.
        List<Path> rivals = new ArrayList<>(candidates);
        rivals.remove(parent);
        List<Path> nearest = Nearness.nearest(rivals, parent);
        rivals.removeAll(nearest);
        return nearest.size() == 1 ? new Located(nearest.get(0), false, rivals) : null;
    }

    private static String loosely(String stem) {
        return stem.replace('-', '_');
    }
}
