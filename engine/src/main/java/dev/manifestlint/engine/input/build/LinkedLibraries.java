package dev.manifestlint.engine.input.build;

import dev.manifestlint.engine.platform.BuildTemplate.Kind;
import dev.manifestlint.engine.project.Project;
import dev.manifestlint.source.Span;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The libraries that a manifest's program depends on directly. Those further down are left out, since a program often
 * uses only a part of a library.
 */
public final class LinkedLibraries {
    /**
     * One dependency of the program.
     *
     * @param linkedAt the program's target
     * @param testOnly whether the program or its component is
     */
    public record Library(String label, Span linkedAt, boolean testOnly) {}

    private LinkedLibraries() {}

    /** {@code binary} is the program's path in the package. Only targets in the manifest's folder or above it count. */
    public static List<Library> of(Project project, Path manifest, String binary) {
        List<Library> libraries = new ArrayList<>();
        for (Path file : BuildFile.above(project, manifest)) {
            for (Install install : project.ask(Declarations.IN, file).installsOf(manifest)) {
                BuildTarget component = install.target();
                for (BuildTarget program : programsOf(project, component, binary)) {
                    boolean testOnly = component.call.isTestOnly() || program.call.isTestOnly();
                    for (String label : program.labelsIn(List.of("deps", "public_deps"))) {
                        libraries.add(new Library(label, program.span(), testOnly));
                    }
                }
            }
        }
        return libraries;
    }

    /** The targets that build the binary, among a component's dependencies and in the groups among those. */
    private static List<BuildTarget> programsOf(Project project, BuildTarget component, String binary) {
        List<BuildTarget> programs = new ArrayList<>(1);
        Set<BuildTarget> seen = new HashSet<>();
        for (Deque<BuildTarget> pending = new ArrayDeque<>(List.of(component)); !pending.isEmpty(); ) {
            BuildTarget next = pending.remove();
            List<String> keys = next.call.kind() == Kind.LEGACY_PACKAGE ? List.of("deps") : next.dependencyKeys();
            for (String label : next.labelsIn(keys)) {
                for (BuildTarget dependency : next.file.resolve(project, label)) {
                    Kind kind = dependency.call.kind();
                    if (kind == Kind.GROUP && seen.add(dependency)) {
                        pending.add(dependency);
                    } else if (kind == Kind.BINARY && seen.add(dependency) && builds(dependency, binary, component)) {
                        programs.add(dependency);
                    }
                }
            }
        }
        return programs;
    }

    private static boolean builds(BuildTarget program, String binary, BuildTarget component) {
        Set<String> paths = new HashSet<>();
        OutputPaths.addTo(paths, program, component.file.templates);
        return paths.contains(binary);
    }
}
