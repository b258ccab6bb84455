package dev.manifestlint.engine.input.routes;

import dev.manifestlint.engine.base.PathProximity;
import dev.manifestlint.engine.base.Query;
import dev.manifestlint.engine.input.build.BuildGraph;
import dev.manifestlint.engine.input.build.ConfigComponent;
import dev.manifestlint.engine.input.include.Assembly;
import dev.manifestlint.engine.input.include.MergedRealm;
import dev.manifestlint.engine.platform.AssembledRealm;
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
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Decides which manifest a child's URL means: by the configuration, then the build files, then the file's stem. */
final class ChildLocator {
    private static final Query<Project, Boolean, ChildLocator> LOCATOR =
            Query.derived((project, unused) -> new ChildLocator(project));

    private final BuildGraph build;

    /** By stem, the manifests that no build file speaks of. */
    private final Map<String, Namesakes> unbuilt = new HashMap<>();

    /** By stem, the manifests that are installed under a name that is in doubt. */
    private final Map<String, List<Path>> doubtful = new HashMap<>();

    private final Set<Path> assembled = new HashSet<>();
    private final Map<String, List<MergedRealm>> realmsByComponent = new HashMap<>();
    private final Map<Path, MergedRealm> realms;

    static ChildLocator of(Project project) {
        return project.ask(LOCATOR, true);
    }

    private ChildLocator(Project project) {
        this.build = BuildGraph.of(project);
        this.realms = Assembly.realms(project);
        Map<String, List<Path>> byStem = new HashMap<>();
        for (Path path : Inventory.of(project, Format.CML)) {
            List<BuildGraph.Installed> installs = build.installsOf(path);
            boolean mayGoByStem = installs.isEmpty()
                    ? !build.isOnlyMerged(path)
                            || (realms.containsKey(path) && realms.get(path).hasBase())
                    : installs.stream().anyMatch(BuildGraph.Installed::isNameInDoubt);
            if (mayGoByStem && path.toString().endsWith(".cml")) {
                (installs.isEmpty() ? byStem : doubtful)
                        .computeIfAbsent(stemOf(path), unused -> new ArrayList<>())
                        .add(path);
            }
        }
        byStem.forEach((stem, paths) -> unbuilt.put(stem, new Namesakes(paths)));
        for (MergedRealm realm : realms.values()) {
            assembled.add(realm.main());
            assembled.addAll(realm.shards());
            realmsByComponent
                    .computeIfAbsent(realm.component(), unused -> new ArrayList<>(1))
                    .add(realm);
        }
    }

    /** Whether a URL means the component that product assembly generates, which exposes configs and nothing else. */
    static boolean isAssemblyConfig(ChildUrl url, Path parent) {
        return AssembledRealm.all().stream()
                .anyMatch(realm -> realm.configChildren().contains(url.text())
                        && (parent.endsWith(realm.baseFileName())
                                || parent.toString().endsWith(realm.shardSuffix())));
    }

    /** What the build generates for a child's URL, if that is certain; else null. */
    @Nullable
    ConfigComponent generatedFor(ChildUrl url, Path parent) {
        List<BuildGraph.Installed> declared = candidates(url, parent).heldInLikelyPackage(url.componentName());
        return declared.size() == 1 ? declared.get(0).config() : null;
    }

    private ChildCandidates candidates(ChildUrl url, Path parent) {
        return new ChildCandidates(build, url, parent, assembled.contains(parent));
    }

    /** The main file of the one assembled realm in the URL's package that has its name, or null. */
    private @Nullable Path assembledFor(ChildUrl url, Path parent) {
        MergedRealm own = realms.get(parent);
        String packageName = !url.scheme().isEmpty()
                ? url.packageName()
                : own != null && url.packageName().isEmpty() ? own.packageName() : "";
        List<MergedRealm> named = realmsByComponent.getOrDefault(url.componentName(), List.of()).stream()
                .filter(realm -> realm.packageName().equals(packageName))
                .toList();
        return named.size() == 1 ? named.get(0).main() : null;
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
        } else if (name.isEmpty() || (url.scheme().equals("fuchsia-boot") && isAssemblyConfig(url, parent))) {
            return null;
        }

        ChildCandidates wanted = candidates(url, parent);
        boolean inPackage = !wanted.heldInLikelyPackage(name).isEmpty();
        Path realm = inPackage ? null : assembledFor(url, parent);
        if (realm != null) {
            return Located.surely(realm);
        } else if (!inPackage
                && !url.scheme().isEmpty()
                && build.isAssembled(url.packageName(), name)
                && !realmsByComponent.containsKey(name)) {
            // None of its shards is in the project, and a namesake is some other component.
            return null;
        }
        List<BuildGraph.Installed> declared = wanted.likeliestNamed(name);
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
            sure &= wanted.isSurely(component, stemOf(manifest).equals(loosely(name)), build.named(name))
                    && (inPackage || isPlausible(manifest, url, parent));
        }
        Namesakes others = Namesakes.NONE;
        if (declared.isEmpty() || !sure) {
            doubtful.getOrDefault(loosely(name), List.of()).stream()
                    .filter(wanted::mayBe)
                    .forEach(manifests::add);
            others = wanted.mayBeUnbuilt() ? unbuilt.getOrDefault(loosely(name), others) : others;
        }
        if (declared.isEmpty() && manifests.size() + others.size() == 1) {
            sure &= isPlausible(
                    manifests.isEmpty()
                            ? others.first(1).get(0)
                            : manifests.iterator().next(),
                    url,
                    parent);
        }
        return nearest(manifests, others, parent, sure);
    }

    /**
     * Whether a name alone is enough to go by. A URL without a package means the parent's own, whose components are
     * normally in its folder, or below or above that.
     */
    private static boolean isPlausible(Path namesake, ChildUrl url, Path parent) {
        Path own = folderOf(parent);
        Path other = folderOf(namesake);
        return !url.scheme().isEmpty()
                || !url.packageName().isEmpty()
                || other.startsWith(own)
                || own.startsWith(other);
    }

    private static Path folderOf(Path manifest) {
        Path folder = Objects.requireNonNull(manifest.getParent());
        return folder.endsWith("meta") ? Objects.requireNonNull(folder.getParent()) : folder;
    }

    private static @Nullable Located nearest(Set<Path> built, Namesakes unbuilt, Path parent, boolean sure) {
        int count = built.size() + unbuilt.size();
        Set<Path> candidates = new TreeSet<>(built);
        candidates.addAll(unbuilt.around(parent));
        if (count == 1) {
            return new Located(candidates.iterator().next(), sure, List.of(), 0);
        }
        // The parent and the nearest are no rivals, so two more are needed.
        candidates.addAll(unbuilt.first(Located.RIVALS_NAMED + 2));
        // A test realm often wraps the component that it is named after.
        count -= candidates.remove(parent) || unbuilt.contains(parent) ? 1 : 0;
        List<Path> nearest = PathProximity.nearest(candidates, parent);
        nearest.forEach(candidates::remove);
        List<Path> rivals = candidates.stream().limit(Located.RIVALS_NAMED).toList();
        return nearest.size() == 1 ? new Located(nearest.get(0), false, rivals, count - 1 - rivals.size()) : null;
    }

    private static String stemOf(Path manifest) {
        String name = String.valueOf(manifest.getFileName());
        return loosely(name.substring(0, Math.max(0, name.lastIndexOf('.'))));
    }

    private static String loosely(String stem) {
        return stem.replace('-', '_');
    }
}
