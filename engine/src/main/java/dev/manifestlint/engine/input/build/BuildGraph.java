package dev.manifestlint.engine.input.build;

import dev.manifestlint.engine.base.Query;
import dev.manifestlint.engine.platform.BuildTemplate.Kind;
import dev.manifestlint.engine.project.Inventory;
import dev.manifestlint.engine.project.Project;
import dev.manifestlint.fact.build.DeclaredPackage;
import dev.manifestlint.source.Format;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a project's build files say about which manifest is installed under which name, and in which packages. */
public final class BuildGraph {
    private static final Query<Project, Boolean, BuildGraph> GRAPH =
            Query.derived((project, unused) -> new BuildGraph(project));

    /** A component as one target installs it. */
    public static final class Installed {
        final Install install;
        final Closure closure;
        final List<BuiltPackage> holders = new ArrayList<>(1);
        private final @Nullable Path manifest;
        private final @Nullable ConfigComponent config;

        private Installed(Install install, Closure closure, @Nullable Path manifest, @Nullable ConfigComponent config) {
            this.config = config;
            this.closure = closure;
            this.install = install;
            this.manifest = manifest;
        }

        /** Null if it is generated, or its path is computed. */
        public @Nullable Path manifest() {
            return manifest;
        }

        /** Null unless the build generates it from config values. */
        public @Nullable ConfigComponent config() {
            return config;
        }

        /** The names of the packages that hold it; empty if there is none, or if some name is computed. */
        public Set<String> packages() {
            Set<String> names = new TreeSet<>();
            for (BuiltPackage holder : holders) {
                String name = holder.name();
                if (name == null) {
                    return Set.of();
                }
                names.add(name);
            }
            return names;
        }

        /** Whether every package that holds it says that it is published on another host. */
        public boolean isPublishedApartFrom(String host) {
            for (BuiltPackage holder : holders) {
                if (!holder.target.isPublishedApartFrom(host)) {
                    return false;
                }
            }
            return !holders.isEmpty();
        }

        /** Whether its name is computed, or is a guess at what an unknown template does. */
        public boolean isNameInDoubt() {
            return install.name() == null || install.kind() == Kind.UNKNOWN;
        }

        /** Whether it is installed for a {@code fuchsia-boot} URL without a package. */
        public boolean isForBoot() {
            return install.kind() == Kind.BOOT_MANIFESTS;
        }

        public boolean isTestOnly() {
            return install.target().call.isTestOnly();
        }

        /** Whether it is testonly, or only test packages are known to hold it. */
        public boolean isForTests() {
            boolean onlyInTests = !holders.isEmpty();
            for (BuiltPackage holder : holders) {
                onlyInTests &= holder.target.call.isTestOnly();
            }
            return onlyInTests || isTestOnly();
        }
    }

    private final Map<String, List<Installed>> byName = new HashMap<>();
    private final Map<String, List<Installed>> byPackageAndName = new HashMap<>();
    private final Map<Path, List<Installed>> byManifest = new HashMap<>();
    private final Map<BuildTarget, List<Installed>> byTarget = new HashMap<>();
    private final Map<String, List<BuiltPackage>> packages = new HashMap<>();

    private final List<ShardList> shardLists = new ArrayList<>();
    private final Map<Path, List<ConfigComponent>> configComponents = new HashMap<>();

    private final Map<String, List<BundledDriver>> drivers = new HashMap<>();
    private final Set<String> assembled = new HashSet<>();
    private final Set<Path> merged = new HashSet<>();
    private final Set<Path> shards = new HashSet<>();

    public static BuildGraph of(Project project) {
        return project.ask(GRAPH, true);
    }

    private BuildGraph(Project project) {
        List<Declarations> files = project.askAll(Declarations.IN, BuildKind.filesIn(project));
        Set<Path> manifests = new HashSet<>(Inventory.of(project, Format.CML));
        Set<BuildTarget> components = new HashSet<>();
        files.forEach(file -> file.installs().forEach(install -> components.add(install.target())));
        Closures closures = new Closures(project, components);
        for (Declarations file : files) {
            for (Install install : file.installs()) {
                Path path = install.manifest();
                // Resolving symbolic links is slow, so it is done only for CML paths that the inventory lacks.
                boolean plain = path == null
                        || manifests.contains(path)
                        || path.toString().endsWith(".cmx");
                Path manifest = path == null || plain ? path : project.canonical(path);
                ConfigComponent config =
                        install.kind() == Kind.CONFIG_COMPONENT ? ConfigComponent.of(project, install.target()) : null;
                add(new Installed(install, closures.of(install.target()), manifest, config));
            }
            merged.addAll(file.merged());
            shardLists.addAll(file.shards());
            file.drivers()
                    .forEach(driver -> drivers.computeIfAbsent(driver.component(), unused -> new ArrayList<>(1))
                            .add(driver));
        }
        for (ShardList list : shardLists) {
            shards.addAll(list.shards());
            assembled.add(list.packageName() + "#" + list.component());
        }
        for (Declarations file : files) {
            for (BuildTarget holder : file.packages()) {
                readPackage(project, holder, closures.of(holder));
            }
        }
    }

    /** The components that are installed as {@code meta/NAME.cm} or {@code meta/NAME.cmx}. */
    public List<Installed> named(String component) {
        return byName.getOrDefault(component, List.of());
    }

    /** The same among those that some packages hold. */
    public List<Installed> named(String component, Set<String> packageNames) {
        Set<Installed> found = new LinkedHashSet<>();
        packageNames.forEach(name -> found.addAll(byPackageAndName.getOrDefault(name + "#" + component, List.of())));
        return List.copyOf(found);
    }

    /** Empty if no build file is known to install the manifest. */
    public List<Installed> installsOf(Path manifest) {
        return byManifest.getOrDefault(manifest, List.of());
    }

    /** The names of the packages that hold a manifest; empty if they are unknown. */
    public Set<String> packagesOf(Path manifest) {
        Set<String> names = new TreeSet<>();
        for (Installed component : installsOf(manifest)) {
            if (component.packages().isEmpty() && !component.holders.isEmpty()) {
                return Set.of();
            }
            names.addAll(component.packages());
        }
        return names;
    }

    /** The {@link Call#testRealm} of each target that installs or packages the manifest and has one. */
    Set<String> testRealmsOf(Path manifest) {
        Set<String> realms = new TreeSet<>();
        for (Installed component : installsOf(manifest)) {
            Stream.concat(
                            Stream.of(component.install.target()),
                            component.holders.stream().map(holder -> holder.target))
                    .map(target -> target.call.testRealm())
                    .filter(Objects::nonNull)
                    .forEach(realms::add);
        }
        return realms;
    }

    /** The sets, such as {@code bootfs}, that product bundles put the manifest's driver in. */
    Set<String> driverSetsOf(Path manifest) {
        Set<String> sets = new TreeSet<>();
        for (Installed component : installsOf(manifest)) {
            for (BundledDriver driver : drivers.getOrDefault(String.valueOf(component.install.name()), List.of())) {
                if (component.holders.stream().anyMatch(holder -> driver.isIn(holder.target))) {
                    sets.add(driver.set());
                }
            }
        }
        return sets;
    }

    /** Whether the build installs the manifest, and only for tests. */
    public boolean isForTests(Path manifest) {
        boolean all = !installsOf(manifest).isEmpty();
        for (Installed component : installsOf(manifest)) {
            all &= component.isForTests();
        }
        return all;
    }

    /** Whether the build files declare a package, and every component that it holds is known. */
    public boolean knowsAllIn(String packageName) {
        List<BuiltPackage> declared = packages.getOrDefault(packageName, List.of());
        return !declared.isEmpty() && declared.stream().allMatch(each -> each.contents.known());
    }

    /** What the packages of these names hold together; null if none is declared. An empty host stands for any. */
    public @Nullable DeclaredPackage contentsOf(Set<String> names, String host) {
        List<BuiltPackage> declared = new ArrayList<>();
        names.forEach(name -> declared.addAll(packages.getOrDefault(name, List.of())));
        declared.removeIf(each -> !host.isEmpty() && each.target.isPublishedApartFrom(host));
        return declared.isEmpty() ? null : BuiltPackage.contentsOf(declared);
    }

    /** The real name of the subpackage that a manifest's URLs call {@code name}; a package may rename its subpackages. */
    public String subpackageOf(Path manifest, String name) {
        for (BuiltPackage holder : holdersOf(manifest)) {
            String original = holder.subpackages.packageCalled(name);
            if (original != null) {
                return original;
            }
        }
        return name;
    }

    Set<BuiltPackage> holdersOf(Path manifest) {
        Set<BuiltPackage> holders = new LinkedHashSet<>();
        installsOf(manifest).forEach(component -> holders.addAll(component.holders));
        return holders;
    }

    /** The components that are generated from values for the configs that a manifest uses. */
    public List<ConfigComponent> configComponentsFor(Path manifest) {
        return configComponents.getOrDefault(manifest, List.of());
    }

    /** In the order of the build files, and of their targets. */
    public List<ShardList> shardLists() {
        return shardLists;
    }

    /** Whether product assembly compiles a component of this name into a package of that name. */
    public boolean isAssembled(String packageName, String component) {
        return assembled.contains(packageName + "#" + component);
    }

    public boolean isListedAsShard(Path file) {
        return shards.contains(file);
    }

    /** Whether a file is an input of a merge, or is listed as an assembly shard, and no target installs it by itself. */
    public boolean isOnlyMerged(Path file) {
        return (merged.contains(file) || isListedAsShard(file))
                && installsOf(file).isEmpty();
    }

    boolean installsAnything() {
        return !byManifest.isEmpty();
    }

    Installed installed(Install install) {
        return byTarget.getOrDefault(install.target(), List.of()).stream()
                .filter(component -> component.install.equals(install))
                .findFirst()
                .orElseThrow();
    }

    private void add(Installed component) {
        Install install = component.install;
        byTarget.computeIfAbsent(install.target(), unused -> new ArrayList<>(1)).add(component);
        ConfigComponent config = component.config;
        if (config != null && config.user() != null) {
            configComponents
                    .computeIfAbsent(config.user(), unused -> new ArrayList<>(1))
                    .add(config);
        }
        // A manifest target is usually just a step towards a component. It counts only once a package holds it.
        if (install.kind() != Kind.COMPILED_MANIFEST) {
            index(component);
        }
    }

    private void index(Installed component) {
        Install install = component.install;
        if (install.name() != null) {
            byName.computeIfAbsent(install.name(), unused -> new ArrayList<>(1)).add(component);
        }
        if (component.manifest != null) {
            byManifest
                    .computeIfAbsent(component.manifest, unused -> new ArrayList<>(1))
                    .add(component);
        }
    }

    private void readPackage(Project project, BuildTarget holder, Closure closure) {
        List<Installed> held = new ArrayList<>();
        closure.componentTargets().forEach(target -> held.addAll(byTarget.getOrDefault(target, List.of())));
        BuiltPackage built = new BuiltPackage(
                project,
                holder,
                closure,
                held.stream().map(component -> component.install).toList());
        for (Installed component : held) {
            if (component.install.kind() == Kind.COMPILED_MANIFEST && component.holders.isEmpty()) {
                index(component);
            }
            component.holders.add(built);
        }
        String name = built.name();
        if (name != null) {
            packages.computeIfAbsent(name, unused -> new ArrayList<>(1)).add(built);
            for (Installed component : held) {
                byPackageAndName
                        .computeIfAbsent(name + "#" + component.install.name(), unused -> new ArrayList<>(1))
                        .add(component);
            }
        }
    }
}
