package dev.manifestlint.engine.input.build;

import dev.manifestlint.engine.platform.BuildFamily;
import dev.manifestlint.engine.project.Project;
import dev.manifestlint.source.Span;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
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
public record PackagedFiles(String name, Span target, Set<String> paths, boolean shared) {
    /** Settings that move a target's output, or add to it, in ways that are not followed. */
    private static final List<String> UNREAD_KEYS = List.of(
            "output_dir",
            "output_extension",
            "output_path",
            "install_path",
            "metadata",
            "extra",
            "drivers",
            "loadable_modules",
            "tools",
            "unit_tests");

    /** One for each target that installs the manifest and is known to leave out some of these paths. */
    public static List<PackagedFiles> lacking(Project project, Path manifest, Collection<String> needed) {
        List<PackagedFiles> lacking = new ArrayList<>(0);
        for (Path file : BuildFile.above(project, manifest)) {
            for (Install install : project.ask(Declarations.IN, file).installs()) {
                Set<String> paths = new TreeSet<>();
                Call call = install.target().call;
                if (manifest.equals(install.manifest())
                        && !call.has("check_references")
                        && call.name() != null
                        && gather(project, install.target(), install.target().file, paths)
                        && !paths.containsAll(needed)
                        && gatherFromPackages(project, install, manifest, paths)) {
                    boolean shared = BuildGraph.of(project).installsOf(manifest).stream()
                            .anyMatch(other -> other.install.target() != install.target());
                    lacking.add(new PackagedFiles(call.name(), install.target().span(), paths, shared));
                }
            }
        }
        return lacking;
    }

    /** Adds the other files of the component's packages. It reads every build file, so it is called last. */
    private static boolean gatherFromPackages(Project project, Install install, Path manifest, Set<String> paths) {
        for (BuildGraph.Installed component : BuildGraph.of(project).installsOf(manifest)) {
            for (BuildTarget holder : component.install.equals(install) ? component.holders : List.<BuildTarget>of()) {
                if (!gather(project, holder, install.target().file, paths)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Adds the paths that a target and its dependencies install. Returns false if any is unknown. */
    private static boolean gather(Project project, BuildTarget top, BuildFile component, Set<String> paths) {
        BuildTarget.Closure closure = top.closure(project);
        List<@Nullable String> found = new ArrayList<>();
        for (BuildTarget target : closure.targets()) {
            Call call = target.call;
            for (String key : UNREAD_KEYS) {
                if (call.has(key)) {
                    return false;
                }
            }
            switch (call.kind()) {
                case BINARY -> addOutputs(project, target, component, found);
                case RESOURCE -> found.addAll(target.resourcePaths());
                case LEGACY_PACKAGE -> addListed(call, found);
                case LIBRARY, UNKNOWN, DART_COMPONENT -> found.add(null);
                default -> addEach(call.get("resources"), "", found);
            }
        }
        for (String path : found) {
            if (path == null) {
                return false;
            }
            paths.add(path);
        }
        return closure.whole();
    }

    private static void addOutputs(
            Project project, BuildTarget target, BuildFile component, List<@Nullable String> found) {
        Call call = target.call;
        addPaths(call, component.family, found);
        if (component.family == BuildFamily.GN_SDK && call.has("data")) {
            // The GN SDK also packages a program's data files, at paths that are not followed.
            found.add(null);
        } else if (component.family == BuildFamily.TREE && component.mayWrapSdk) {
            call.template().outputPaths(BuildFamily.GN_SDK).forEach(pattern -> found.add(call.expand(pattern)));
        }
        for (Value label : call.template().installedDependencies().isEmpty()
                ? List.<Value>of()
                : call.get("deps").items()) {
            for (BuildTarget dependency : target.file.resolve(project, label.text())) {
                if (call.template().installedDependencies().contains(dependency.call.function())) {
                    addPaths(dependency.call, component.family, found);
                }
            }
        }
    }

    private static void addPaths(Call call, BuildFamily family, List<@Nullable String> found) {
        List<String> patterns = call.template().outputPaths(family);
        patterns.forEach(pattern -> found.add(call.expand(pattern)));
        if (patterns.isEmpty()) {
            found.add(null);
        }
    }

    private static void addListed(Call call, List<@Nullable String> found) {
        if (call.has("binary")) {
            found.add("bin/app");
        }
        addEach(call.get("binaries"), "bin/", found);
        addEach(call.get("tests"), "test/", found);
        addEach(call.get("v2_tests"), "test/", found);
        addEach(call.get("resources"), "data/", found);
    }

    private static void addEach(Value list, String folder, List<@Nullable String> found) {
        for (Value item : list.each()) {
            String name = item.text("dest", item.text("name", null));
            found.add(name == null ? null : folder + name);
            if (name != null && item.fields().containsKey("disabled")) {
                found.add(folder + "disabled/" + name);
            }
        }
        if (!list.whole()) {
            found.add(null);
        }
    }
}
