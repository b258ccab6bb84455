package dev.manifestlint.engine.input.build;

import dev.manifestlint.engine.base.Query;
import dev.manifestlint.engine.platform.BuildFamily;
import dev.manifestlint.engine.platform.BuildTemplate;
import dev.manifestlint.engine.platform.BuildTemplate.Kind;
import dev.manifestlint.engine.project.Project;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What one build file says of manifests.
 *
 * @param merged the files that are only inputs of a merge
 * @param generated the manifests that are checked-in copies of generated text
 * @param shards its lists of assembly shards
 * @param named every path of a manifest that it gives a known template, as it is written
 */
record Declarations(
        List<Install> installs,
        Map<Path, List<Install>> byManifest,
        List<BuildTarget> packages,
        Set<Path> merged,
        Set<Path> generated,
        List<ShardList> shards,
        List<BundledDriver> drivers,
        List<Named> named) {
    /** The path of a manifest in a target. */
    record Named(BuildTarget target, Value written, Path path) {}

    static final Query<Project, Path, Declarations> IN = Query.derived(Declarations::read);

    private static Declarations read(Project project, Path path) {
        Declarations found = new Declarations(
                new ArrayList<>(),
                new HashMap<>(),
                new ArrayList<>(),
                new HashSet<>(),
                new HashSet<>(),
                new ArrayList<>(),
                new ArrayList<>(),
                new ArrayList<>());
        for (BuildTarget target : BuildFile.at(project, path).targets) {
            found.readInstalls(project, target);
            if (target.isPackage()) {
                found.packages.add(target);
            }
            found.shards.addAll(ShardList.in(project, target));
            found.drivers.addAll(BundledDriver.in(project, target));
        }
        return found;
    }

    List<Install> installsOf(Path manifest) {
        return byManifest.getOrDefault(manifest, List.of());
    }

    private void readInstalls(Project project, BuildTarget target) {
        Call call = target.call;
        switch (call.kind()) {
            case COMPONENT, DART_COMPONENT, SINGLE_PACKAGE -> readComponent(project, target);
            case SHELL_PACKAGE -> {
                if (call.has("manifest")) {
                    install(project, target, call.name(), target, call.get("manifest"));
                }
            }
            case LEGACY_PACKAGE -> readLegacyPackage(project, target);
            case BOOT_MANIFESTS -> {
                for (Value source : call.get("sources").each()) {
                    install(project, target, stemOf(source.text()), target, source);
                }
            }
            case MERGE -> merged.addAll(filesIn(project, target, call.get("sources")));
            case COMPILED_MANIFEST -> {
                // In Fuchsia's own GN it installs its manifest, if a package depends on it.
                if (target.file.family == BuildFamily.TREE) {
                    readComponent(project, target);
                } else {
                    filesIn(project, target, call.get(call.has("src") ? "src" : "manifest"));
                }
            }
            case DML -> generated.addAll(filesIn(project, target, call.goldenManifest()));
            case CONFIG_COMPONENT -> installs.add(new Install(target, ConfigComponent.nameOf(project, target), null));
            case BINARY -> {
                if (call.template().generatesTestManifests()) {
                    installs.add(new Install(target, call.name(), null));
                }
            }
            case UNKNOWN -> {
                if (call.template().wrapsComponent() || call.has("cm_label") || namesManifest(call.get("manifest"))) {
                    readComponent(project, target);
                }
                readMeta(project, target);
            }
            case PACKAGE, GROUP, RESOURCE, LIBRARY, CONFIG_VALUES -> {}
        }
    }

    private void readComponent(Project project, BuildTarget target) {
        Call call = target.call;
        BuildFamily family = target.file.family;
        List<BuildTarget> compiled = target.compiledManifests(project);
        for (BuildTarget source : compiled.isEmpty() ? List.of(target) : compiled) {
            Value manifest = source.call.get(source.call.has("src") ? "src" : "manifest");
            String stem = stemOf(manifest.text());
            String name = switch (family) {
                case BAZEL ->
                    source == target
                            ? stem
                            : source.call.text(
                                    "component_name",
                                    source.call.template().namesManifestAfterTarget() ? source.call.name() : stem);
                case GN_SDK -> call.text("manifest_output_name", stem);
                case TREE ->
                    source == target && (call.has("cm_label") || call.has("dml_label"))
                            ? null
                            : source.call.text("component_name", source.call.name());
            };
            install(project, target, plainName(name), source, manifest);
            // The default name is the package's today, and was the target's in 2021. Both are safe to accept,
            // because the package holds only this component.
            if (target.isPackage()
                    && source == target
                    && family == BuildFamily.TREE
                    && !call.has("component_name")
                    && call.has("package_name")) {
                install(project, target, call.text("package_name", null), source, manifest);
            }
        }
        for (Value test : call.get("unit_tests").each()) {
            String written = Objects.requireNonNullElse(test.text(), "");
            installs.add(new Install(
                    target, written.substring(Math.max(written.lastIndexOf(':'), written.lastIndexOf('/')) + 1), null));
        }
    }

    private void readLegacyPackage(Project project, BuildTarget target) {
        readMeta(project, target);
        BuildTemplate template = target.call.template();
        if (!template.generatesTestManifests() && !template.findsTestManifestsInMeta()) {
            return;
        }
        for (String key : List.of("tests", "v2_tests")) {
            for (Value test : target.call.get(key).items()) {
                String name = test.text("dest", test.text("name", null));
                Value usual = name == null || template.generatesTestManifests()
                        ? Value.UNKNOWN
                        : Value.string("meta/" + name + (key.equals("tests") ? ".cmx" : ".cml"), -1);
                install(project, target, name, target, test.fields().getOrDefault("manifest", usual));
            }
        }
    }

    private void readMeta(Project project, BuildTarget target) {
        for (Value item : target.call.get("meta").items()) {
            String destination = item.text("dest", null);
            if (destination == null || destination.endsWith(".cm") || destination.endsWith(".cmx")) {
                install(
                        project,
                        target,
                        plainName(destination),
                        target,
                        item.fields().getOrDefault("path", Value.UNKNOWN));
            }
        }
    }

    /** If conditions choose between manifests, this adds an install for each, and one with an unknown manifest. */
    private void install(
            Project project, BuildTarget target, @Nullable String name, BuildTarget source, Value manifest) {
        List<Path> files = filesIn(project, source, manifest);
        for (Path file : files) {
            Install install = new Install(target, name, file);
            installs.add(install);
            byManifest.computeIfAbsent(file, unused -> new ArrayList<>(1)).add(install);
        }
        if (files.isEmpty() || manifest.text() == null) {
            installs.add(new Install(target, name, null));
        }
    }

    private List<Path> filesIn(Project project, BuildTarget target, Value paths) {
        List<Path> files = new ArrayList<>(1);
        for (Value written : paths.each()) {
            // In Bazel, a target that makes a file may be named as the file is.
            boolean generated = target.file.family == BuildFamily.BAZEL
                    && !target.file.resolve(project, written.text()).isEmpty();
            Path file = generated || !namesManifest(written) ? null : target.file.fileAt(project, written.text());
            if (file != null) {
                files.add(file);
                if (target.call.kind() != Kind.UNKNOWN) {
                    named.add(new Named(target, written, file));
                }
            }
        }
        return files;
    }

    private static boolean namesManifest(Value paths) {
        for (Value path : paths.each()) {
            String text = path.text();
            if (text != null && (text.endsWith(".cml") || text.endsWith(".cmx") || text.endsWith(".test-cml"))) {
                return true;
            }
        }
        return false;
    }

    private static @Nullable String stemOf(@Nullable String path) {
        int dot = path == null ? -1 : path.lastIndexOf('.');
        int start = path == null ? 0 : Math.max(path.lastIndexOf('/'), path.lastIndexOf(':')) + 1;
        return path == null || dot < start ? null : path.substring(start, dot);
    }

    private static @Nullable String plainName(@Nullable String name) {
        if (name == null) {
            return null;
        }
        int end = name.endsWith(".cm") || name.endsWith(".cmx") ? name.lastIndexOf('.') : name.length();
        return name.substring(name.startsWith("meta/") ? "meta/".length() : 0, end);
    }
}
