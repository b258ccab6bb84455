package dev.manifestlint.engine.input.build;

import dev.manifestlint.engine.input.build.Closure.Trait;
import dev.manifestlint.engine.platform.BuildFamily;
import dev.manifestlint.engine.project.Project;
import dev.manifestlint.fact.build.DeclaredPackage;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** A package target, and the components that it holds. */
final class BuiltPackage {
    final BuildTarget target;
    final Closure closure;
    final DeclaredPackage contents;
    final Subpackages subpackages;

    BuiltPackage(Project project, BuildTarget target, Closure closure, List<Install> installs) {
        this.subpackages = new Subpackages(project, target);
        this.target = target;
        this.closure = closure;
        Set<String> components = new TreeSet<>();
        for (Install install : installs) {
            String source = String.valueOf(install.manifest());
            if (!source.endsWith(".cmx")) {
                components.add("meta/" + install.name() + ".cm");
            }
            if (!source.endsWith("cml")) {
                components.add("meta/" + install.name() + ".cmx");
            }
        }
        contents = new DeclaredPackage(
                target.span(), components, areAll(installs, target, closure), closure.has(Trait.LIBRARIES));
    }

    /** Null if it is computed. */
    @Nullable
    String name() {
        return target.packageName();
    }

    /** Whether any of some components is among its dependencies when libraries are followed too, as far as they are known. */
    boolean reachesThroughLibraries(Project project, Set<BuildTarget> components) {
        Set<BuildTarget> seen = new HashSet<>(List.of(target));
        for (Deque<BuildTarget> pending = new ArrayDeque<>(seen); !pending.isEmpty(); ) {
            BuildTarget next = pending.pop();
            for (String key : next.dependencyKeys()) {
                for (Value label : next.call.get(key).each()) {
                    next.file.resolve(project, label.text()).stream()
                            .filter(dependency -> !dependency.isPackage() && seen.add(dependency))
                            .forEach(pending::push);
                }
            }
        }
        return !Collections.disjoint(seen, components);
    }

    /** Whether these are all its components, except any that a library might bring. */
    private static boolean areAll(List<Install> installs, BuildTarget target, Closure closure) {
        Call call = target.call;
        boolean known = !closure.has(Trait.UNKNOWN_DEPENDENCY)
                && !closure.has(Trait.UNKNOWN_COMPONENTS)
                && !call.open()
                && !call.has("extra");
        for (String key : List.of("meta", "tests", "v2_tests")) {
            known &= call.get(key).whole();
        }
        for (Install install : installs) {
            // What Bazel calls the components that it generates is not known.
            known &= install.name() != null && (install.manifest() != null || target.file.family != BuildFamily.BAZEL);
        }
        return known;
    }

    static DeclaredPackage contentsOf(List<BuiltPackage> packages) {
        if (packages.size() == 1) {
            return packages.get(0).contents;
        }
        Set<String> components = new TreeSet<>();
        boolean known = true;
        boolean linksElsewhere = false;
        for (BuiltPackage each : packages) {
            known &= each.contents.known();
            linksElsewhere |= each.contents.linksElsewhere();
            components.addAll(each.contents.components());
        }
        return new DeclaredPackage(packages.get(0).target.span(), components, known, linksElsewhere);
    }
}
