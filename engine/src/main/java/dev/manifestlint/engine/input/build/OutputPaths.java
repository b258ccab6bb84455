package dev.manifestlint.engine.input.build;

import dev.manifestlint.engine.platform.BuildFamily;
import dev.manifestlint.engine.platform.BuildTemplate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The paths in a package of the programs, bind rules and resources that one target installs, without its dependencies. */
final class OutputPaths {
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

    private OutputPaths() {}

    /** Whether the target is known to install nothing. */
    static boolean isEmpty(BuildTarget target) {
        Set<String> paths = new HashSet<>();
        return addTo(paths, target, target.file.templates) && paths.isEmpty();
    }

    /** Returns false if any path is unknown. {@code templates} are those of the component that the paths are for. */
    static boolean addTo(Set<String> paths, BuildTarget target, BuildFile.Templates templates) {
        Call call = target.call;
        for (String key : UNREAD_KEYS) {
            if (call.has(key)) {
                return false;
            }
        }
        List<@Nullable String> found = new ArrayList<>();
        switch (call.kind()) {
            case BINARY -> addOutputs(call, templates, found);
            case RESOURCE -> found.addAll(target.resourcePaths());
            case LEGACY_PACKAGE -> addListed(call, found);
            case LIBRARY, UNKNOWN, DART_COMPONENT -> found.add(null);
            default -> addEach(call.get("resources"), "", found);
        }
        for (String path : found) {
            if (path == null) {
                return false;
            }
            paths.add(path);
        }
        return true;
    }

    private static void addOutputs(Call call, BuildFile.Templates templates, List<@Nullable String> found) {
        BuildTemplate template = call.template();
        boolean tree = templates.family() == BuildFamily.TREE;
        found.add(call.expand(template.outputPaths(templates.family())));
        if (tree && templates.since2021() && !template.laterOutputPaths().isEmpty()) {
            // A build file does not show which of the later versions of a template it is for, so both paths count.
            found.add(call.expand(template.laterOutputPaths()));
        }
        if (tree
                && templates.mayWrapSdk()
                && !template.outputPaths(BuildFamily.GN_SDK).isEmpty()) {
            found.add(call.expand(template.outputPaths(BuildFamily.GN_SDK)));
        } else if (templates.family() == BuildFamily.GN_SDK && call.has("data")) {
            // The GN SDK also packages a program's data files, at paths that are not followed.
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
