package dev.manifestlint.engine.input.build;

import dev.manifestlint.engine.input.build.Closure.Trait;
import dev.manifestlint.engine.platform.BuildTemplate.Kind;
import dev.manifestlint.engine.project.Project;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Follows dependencies, but not into other packages or into the libraries that a program links. */
final class Closures {
    /** A target whose dependencies are being followed. A list of these replaces recursion, since chains can be long. */
    private static final class Visit {
        final BuildTarget target;
        final Set<Trait> traits = EnumSet.noneOf(Trait.class);
        final Deque<BuildTarget> dependencies = new ArrayDeque<>(2);
        final Set<Closure> parts = new LinkedHashSet<>(2);

        Visit(BuildTarget target) {
            this.target = target;
        }
    }

    private final Project project;
    private final Set<BuildTarget> components;
    private final Map<BuildTarget, Closure> finished = new HashMap<>();

    /** {@code components} are the targets that install a manifest. */
    Closures(Project project, Set<BuildTarget> components) {
        this.project = project;
        this.components = components;
    }

    Closure of(BuildTarget top) {
        Set<BuildTarget> started = new HashSet<>(List.of(top));
        Deque<Visit> open = new ArrayDeque<>(finished.containsKey(top) ? List.of() : List.of(start(top)));
        while (!open.isEmpty()) {
            Visit visit = open.element();
            BuildTarget next = visit.dependencies.peek();
            if (next == null) {
                finished.put(visit.target, Closure.of(visit.target, visit.traits, visit.parts));
                open.pop();
            } else if (finished.containsKey(next)) {
                visit.parts.add(finished.get(visit.dependencies.remove()));
            } else if (started.add(next)) {
                open.push(start(next));
            } else {
                visit.dependencies.remove();
                visit.traits.add(Trait.UNKNOWN_DEPENDENCY);
            }
        }
        return Objects.requireNonNull(finished.get(top));
    }

    private Visit start(BuildTarget target) {
        Visit visit = new Visit(target);
        Kind kind = target.call.kind();
        if (components.contains(target)) {
            visit.traits.add(Trait.COMPONENTS);
        }
        if (kind == Kind.UNKNOWN || mayCopyManifest(target)) {
            visit.traits.add(Trait.UNKNOWN_COMPONENTS);
        }
        for (String key : target.dependencyKeys()) {
            Value labels = target.call.get(key);
            boolean linked =
                    (kind == Kind.BINARY || kind == Kind.RESOURCE || kind == Kind.LIBRARY) && !key.equals("data_deps");
            boolean whole = labels.whole();
            for (Value label : labels.each()) {
                whole &= linked ? addLinked(visit, label.text()) : addHeld(visit, label.text());
            }
            if (!whole) {
                visit.traits.add(linked ? Trait.LIBRARIES : Trait.UNKNOWN_DEPENDENCY);
            }
        }
        // A target that names itself means its copy in another toolchain.
        visit.dependencies.removeIf(dependency -> dependency == target || dependency.isPackage());
        return visit;
    }

    /** Returns whether the label is known. */
    private boolean addHeld(Visit visit, @Nullable String label) {
        List<BuildTarget> found = visit.target.file.resolve(project, label);
        for (BuildTarget dependency : found) {
            visit.dependencies.add(dependency);
            if (dependency.call.kind() == Kind.LIBRARY) {
                visit.traits.add(Trait.LIBRARIES);
            }
        }
        return !found.isEmpty();
    }

    /**
     * What a program depends on in its own file may be installed with it, such as its bind rules. Returns false for
     * what is taken to be a library.
     */
    private boolean addLinked(Visit visit, @Nullable String label) {
        boolean local = label != null && label.startsWith(":");
        List<String> installed = visit.target.call.template().installedDependencies();
        List<BuildTarget> found = local || !installed.isEmpty() ? visit.target.file.resolve(project, label) : List.of();
        boolean followed = !found.isEmpty();
        for (BuildTarget dependency : found) {
            if (local ? dependency.call.kind() != Kind.LIBRARY : installed.contains(dependency.call.function())) {
                visit.dependencies.add(dependency);
            } else {
                followed = false;
            }
        }
        return followed;
    }

    private static boolean mayCopyManifest(BuildTarget held) {
        if (held.call.kind() == Kind.RESOURCE) {
            for (String path : held.resourcePaths()) {
                if (path == null || path.endsWith(".cm") || path.endsWith(".cmx")) {
                    return true;
                }
            }
        }
        return held.call.kind() == Kind.BOOT_MANIFESTS
                ? !held.call.get("sources").whole()
                : held.call.kind() != Kind.LEGACY_PACKAGE && held.call.has("resources");
    }
}
