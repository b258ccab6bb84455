package dev.manifestlint.engine.input.build;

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

    /** Only now are all the build files read, to find what else is in the component's packages. */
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

    /** False if some of it is unknown. */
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
            switch (call.template()) {
                case FILES -> addOutputs(project, target, component, found);
                case LEGACY_PACKAGE -> addListed(call, found);
                case LIBRARY, OTHER, DART_COMPONENT -> found.add(null);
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
        String output = call.text("output_name", call.name());
        if (call.function().equals("resource")) {
            found.addAll(target.resourcePaths());
        } else if (component.family == BuildFile.Family.BAZEL) {
            boolean program = call.function().equals("fuchsia_cc_binary")
                    || call.function().equals("fuchsia_cc_test");
            found.add(program ? under("bin/", call.text("bin_name", call.name())) : null);
        } else if (component.family == BuildFile.Family.GN_SDK) {
            found.add(call.function().equals("executable") && !call.has("data") ? output : null);
        } else {
            found.add(pathInTree(call, output));
            if (component.mayWrapSdk && call.function().equals("executable")) {
                found.add(output);
            }
            for (Value label : call.function().equals("fuchsia_cc_driver")
                    ? call.get("deps").items()
                    : List.<Value>of()) {
                for (BuildTarget dependency : target.file.resolve(project, label.text())) {
                    if (dependency.call.function().equals("driver_bind_rules")) {
                        found.add(pathInTree(dependency.call, null));
                    }
                }
            }
        }
    }

    private static @Nullable String pathInTree(Call call, @Nullable String output) {
        String crate = call.text("output_name", call.text("name", call.name()));
        crate = crate == null ? null : crate.replace('-', '_');
        return switch (call.function()) {
            case "executable", "go_binary" -> under("bin/", output);
            case "test", "go_test" -> under("test/", output);
            case "rustc_binary" -> under("bin/", call.has("output_name") ? output : crate);
            case "rustc_test" -> under("bin/", crate);
            case "fuchsia_cc_driver" -> output == null ? null : "driver/" + output + ".so";
            case "driver_bind_rules" -> under("meta/bind/", call.text("bind_output", null));
            default -> null;
        };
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
            String path = under(folder, item.text("dest", item.text("name", null)));
            found.add(path);
            if (path != null && item.fields().containsKey("disabled")) {
                found.add(folder + "disabled/" + path.substring(folder.length()));
            }
        }
        if (!list.whole()) {
            found.add(null);
        }
    }

    private static @Nullable String under(String folder, @Nullable String name) {
        return name == null ? null : folder + name;
    }
}
