package dev.manifestlint.engine.input.build;

import dev.manifestlint.engine.project.Project;
import dev.manifestlint.source.Span;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The programs, bind rules and resources that one target packages with a manifest, where all of them are known.
 *
 * @param target where the target is declared
 * @param paths in the package, sorted
 * @param shared whether other targets install the manifest too
 */
record PackagedFiles(String name, Span target, Set<String> paths, boolean shared) {
    /** One for each target that installs the manifest and is known to leave out some of these paths. */
    static List<PackagedFiles> lacking(Project project, Path manifest, Collection<String> needed) {
        List<PackagedFiles> lacking = new ArrayList<>(0);
        for (Path file : BuildFile.above(project, manifest)) {
            for (Install install : project.ask(Declarations.IN, file).installsOf(manifest)) {
                Call call = install.target().call;
                if (call.has("check_references") || call.name() == null || holdsDirectly(project, install, needed)) {
                    continue;
                }
                BuildGraph build = BuildGraph.of(project);
                Set<String> paths = pathsWith(build.installed(install));
                if (paths != null && !paths.containsAll(needed)) {
                    boolean shared = build.installsOf(manifest).stream()
                            .anyMatch(other -> other.install.target() != install.target());
                    lacking.add(new PackagedFiles(call.name(), install.target().span(), paths, shared));
                }
            }
        }
        return lacking;
    }

    /** Most components depend directly on their program, which spares reading every build file. */
    private static boolean holdsDirectly(Project project, Install install, Collection<String> needed) {
        BuildTarget component = install.target();
        Set<String> paths = new HashSet<>();
        OutputPaths.addTo(paths, component, component.file.templates);
        for (String key : component.dependencyKeys()) {
            for (Value label : component.call.get(key).each()) {
                for (BuildTarget dependency : component.file.resolve(project, label.text())) {
                    if (!dependency.isPackage()) {
                        OutputPaths.addTo(paths, dependency, component.file.templates);
                    }
                }
            }
        }
        return paths.containsAll(needed);
    }

    /** What the component and its packages hold; null if any of it is unknown. */
    private static @Nullable Set<String> pathsWith(BuildGraph.Installed component) {
        BuildFile.Templates templates = component.install.target().file.templates;
        Set<String> paths = component.closure.paths(templates);
        for (BuiltPackage holder : component.holders) {
            Set<String> more = holder.closure.paths(templates);
            if (paths == null || more == null) {
                return null;
            }
            paths = component.holders.size() == 1 ? more : union(paths, more);
        }
        return paths;
    }

    private static Set<String> union(Set<String> left, Set<String> right) {
        Set<String> both = new TreeSet<>(left);
        both.addAll(right);
        return both;
    }
}
