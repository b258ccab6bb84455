package dev.manifestlint.engine.project.build;

import dev.manifestlint.engine.base.Limits;
import dev.manifestlint.engine.base.Query;
import dev.manifestlint.engine.project.Inventory;
import dev.manifestlint.engine.project.Project;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a project's build files say about which manifest is installed under which name, and in which packages. */
public final class BuildGraph {
    private static final List<String> DEPENDENCY_KEYS =
            List.of("deps", "public_deps", "test_components", "components", "driver_components");

    /**
     * A component as the build installs it.
     *
     * @param manifest null if it is generated, or not a plain literal
     * @param packages the names of the packages that are known to hold it
     */
    public record Installed(String name, @Nullable Path manifest, Set<String> packages) {}

    private record Target(Path folder, BuildScript.Call call, List<Installed> components) {}

    private static final Query<Project, Path, List<BuildScript.Call>> CALLS = Query.derived(BuildGraph::callsIn);
    private static final Query<Project, Boolean, BuildGraph> GRAPH =
            Query.derived((project, unused) -> new BuildGraph(project));

    private final Path root;
    private final Map<String, Target> targets = new LinkedHashMap<>();
    private final Map<String, List<Installed>> byName = new HashMap<>();
    private final Map<Path, Set<String>> packagesByManifest = new HashMap<>();

    public static BuildGraph of(Project project) {
        return project.ask(GRAPH, true);
    }

    private BuildGraph(Project project) {
        root = project.settings().sourceRoot();
        List<Path> files = Inventory.buildFiles(project);
        List<List<BuildScript.Call>> scripts = project.askAll(CALLS, files);
        for (int i = 0; i < files.size(); i++) {
            Path folder = Objects.requireNonNull(files.get(i).getParent());
            scripts.get(i)
                    .forEach(call -> targets.putIfAbsent(
                            folder + ":" + call.name(), new Target(folder, call, new ArrayList<>())));
        }
        targets.values().forEach(this::readComponents);
        targets.values().forEach(this::readPackage);
    }

    public List<Installed> named(String component) {
        return byName.getOrDefault(component, List.of());
    }

    public Set<String> packagesOf(Path manifest) {
        return packagesByManifest.getOrDefault(manifest, Set.of());
    }

    private static List<BuildScript.Call> callsIn(Project project, Path file) {
        String text = project.load(file, Limits.MANIFEST_BYTES).file().text();
        return text.contains("component") || text.contains("package") || text.contains("group")
                ? BuildScript.callsIn(text)
                : List.of();
    }

    private void readComponents(Target target) {
        BuildScript.Call call = target.call();
        String function = call.function();
        if (function.startsWith("fuchsia_")
                && (function.endsWith("_component") || function.equals("fuchsia_unittest_package"))) {
            Target compiled = targetAt(target, call.text("cm_label", call.text("manifest", null)));
            BuildScript.Call source = compiled == null ? call : compiled.call();
            String name = call.text("component_name", source.text("component_name", call.name()));
            install(
                    target,
                    name,
                    fileAt(compiled == null ? target : compiled, source.text("manifest", source.text("src", null))));
        }
        for (Map<String, BuildScript.Value> item : scopesOf(call, "meta")) {
            BuildScript.Call meta = new BuildScript.Call("", "", item);
            String destination = meta.text("dest", null);
            if (destination != null && destination.endsWith(".cm")) {
                install(
                        target,
                        destination.substring(0, destination.length() - ".cm".length()),
                        fileAt(target, meta.text("path", null)));
            }
        }
    }

    private static List<Map<String, BuildScript.Value>> scopesOf(BuildScript.Call call, String key) {
        BuildScript.Value value = call.settings().get(key);
        return value == null ? List.of() : value.scopes();
    }

    private void install(Target target, @Nullable String name, @Nullable Path manifest) {
        if (name != null) {
            Installed component = new Installed(
                    name.endsWith(".cm") ? name.substring(0, name.length() - ".cm".length()) : name,
                    manifest,
                    new HashSet<>());
            target.components().add(component);
            byName.computeIfAbsent(component.name(), unused -> new ArrayList<>())
                    .add(component);
        }
    }

    private void readPackage(Target target) {
        String name = target.call().text("package_name", target.call().name());
        if (!isPackage(target) || name == null) {
            return;
        }
        Set<Target> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        for (Deque<Target> pending = new ArrayDeque<>(List.of(target)); !pending.isEmpty(); ) {
            Target next = pending.pop();
            for (Installed component : next.components()) {
                component.packages().add(name);
                if (component.manifest() != null) {
                    packagesByManifest
                            .computeIfAbsent(component.manifest(), unused -> new HashSet<>())
                            .add(name);
                }
            }
            for (String key : DEPENDENCY_KEYS) {
                BuildScript.Value labels = next.call().settings().get(key);
                for (String label : labels == null ? List.<String>of() : labels.items()) {
                    Target dependency = targetAt(next, label);
                    if (dependency != null && !isPackage(dependency) && seen.add(dependency)) {
                        pending.push(dependency);
                    }
                }
            }
        }
    }

    private static boolean isPackage(Target target) {
        String function = target.call().function();
        return function.endsWith("package") || function.endsWith("_with_single_component");
    }

    /** The target that a label such as {@code :a}, {@code //dir:a} or {@code //dir} names, if it has been read. */
    private @Nullable Target targetAt(Target referrer, @Nullable String label) {
        String plain = label == null ? "" : label.replaceFirst("\\(.*", "");
        int colon = plain.indexOf(':');
        Path folder = fileAt(referrer, colon < 0 ? plain : plain.substring(0, colon));
        if (folder == null || plain.isEmpty()) {
            return null;
        }
        return colon >= 0
                ? targets.get(folder + plain.substring(colon))
                : targets.getOrDefault(
                        folder + ":" + folder.getFileName(), targets.get(referrer.folder() + ":" + plain));
    }

    private @Nullable Path fileAt(Target referrer, @Nullable String path) {
        if (path == null) {
            return null;
        }
        String relative = path.replaceFirst("^(//)?:?", "").replace(':', '/');
        try {
            return (path.startsWith("//") ? root : referrer.folder())
                    .resolve(relative)
                    .normalize();
        } catch (InvalidPathException notAPath) {
            return null;
        }
    }
}
