package dev.manifestlint.engine.input.build;

import dev.manifestlint.engine.platform.BuildFamily;
import dev.manifestlint.engine.platform.BuildTemplate.Kind;
import dev.manifestlint.engine.project.Project;
import dev.manifestlint.fact.Manifest;
import dev.manifestlint.fact.build.BuiltFiles;
import dev.manifestlint.fact.packaging.ProgramFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Sets the files that a manifest's {@code program} names against those that its targets package. */
final class PackagedFiles {
    private PackagedFiles() {}

    /** One fact for each target that installs the manifest and is known to leave out some of these files. */
    static List<BuiltFiles> lacking(Project project, Manifest manifest, List<ProgramFile> files) {
        Path path = manifest.file().location();
        List<BuiltFiles> lacking = new ArrayList<>(0);
        for (Install install : installsOf(project, path)) {
            Call call = install.target().call;
            boolean checked = call.name() != null
                    && !call.has("check_references")
                    && install.kind() != Kind.COMPILED_MANIFEST
                    && !holdsDirectly(project, install.target(), files);
            BuiltFiles built = checked ? compare(BuildGraph.of(project), install, manifest, files) : null;
            if (built != null) {
                lacking.add(built);
            }
        }
        return lacking;
    }

    /** A manifest's targets are usually in a build file above it. Only if none is there are all build files read. */
    private static List<Install> installsOf(Project project, Path manifest) {
        List<Install> installs = new ArrayList<>();
        for (Path file : BuildFile.above(project, manifest)) {
            installs.addAll(project.ask(Declarations.IN, file).installsOf(manifest));
        }
        if (installs.isEmpty()) {
            BuildGraph.of(project).installsOf(manifest).forEach(component -> installs.add(component.install));
        }
        return installs;
    }

    /** Most components depend directly on their program, which spares reading every build file. */
    private static boolean holdsDirectly(Project project, BuildTarget component, List<ProgramFile> files) {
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
        return files.stream().allMatch(file -> paths.contains(file.path()));
    }

    /** Null if nothing is lacking, or what the component's own dependencies install is not known. */
    private static @Nullable BuiltFiles compare(
            BuildGraph build, Install install, Manifest manifest, List<ProgramFile> files) {
        BuildTarget target = install.target();
        BuildGraph.Installed component = build.installed(install);
        Set<String> own = component.closure.paths(target.file.templates);
        if (own == null) {
            return null;
        }
        List<Closure> packages =
                component.holders.stream().map(holder -> holder.closure).toList();
        Set<String> elsewhere = new HashSet<>(
                target.file.family == BuildFamily.TREE ? target.call.template().impliedPaths() : List.of());
        boolean lacks = false;
        for (ProgramFile file : files) {
            if (packages.stream().anyMatch(holder -> holder.isKnownToHold(file.path(), target.file.templates))) {
                elsewhere.add(file.path());
            }
            lacks |= !own.contains(file.path()) && !elsewhere.contains(file.path());
        }
        // A component with no program among its own dependencies relies on its packages for one.
        Set<String> paths =
                !lacks ? null : own.stream().anyMatch(BuiltFiles::mayBeProgram) ? own : pathsOf(packages, own, target);
        boolean shared = paths != null
                && build.installsOf(manifest.file().location()).stream()
                        .anyMatch(other ->
                                other.install.target() != target && other.install.kind() != Kind.COMPILED_MANIFEST);
        return paths == null
                ? null
                : new BuiltFiles(manifest, String.valueOf(target.call.name()), target.span(), paths, elsewhere, shared);
    }

    /** Null if any is unknown. */
    private static @Nullable Set<String> pathsOf(List<Closure> packages, Set<String> own, BuildTarget component) {
        Set<String> all = packages.size() == 1 ? own : new TreeSet<>(own);
        for (Closure holder : packages) {
            Set<String> paths = holder.paths(component.file.templates);
            if (paths == null || packages.size() == 1) {
                return paths;
            }
            all.addAll(paths);
        }
        return all;
    }
}
