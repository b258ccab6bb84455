package dev.manifestlint.engine.input.build;

import dev.manifestlint.engine.platform.BuildFamily;
import dev.manifestlint.engine.project.Project;
import dev.manifestlint.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A call together with the build file that it is in. Instances are compared by identity. */
final class BuildTarget {
    private static final List<String> DEPENDENCY_KEYS = List.of(
            "deps",
            "public_deps",
            "data_deps",
            "test_components",
            "components",
            "driver_components",
            "driver_lib",
            "bind_bytecode");

    /** The {@code deps} of a legacy package only build what it lists. */
    private static final List<String> LEGACY_KEYS = List.of("resource_deps");

    final BuildFile file;
    final Call call;

    BuildTarget(BuildFile file, Call call) {
        this.file = file;
        this.call = call;
    }

    boolean isPackage() {
        return call.template().makesPackage();
    }

    /** Null if it is computed. */
    @Nullable
    String packageName() {
        return call.text("package_name", call.name());
    }

    /** The known labels in some settings. One with a toolchain is left out, since it is usually a tool for the host. */
    List<String> labelsIn(List<String> keys) {
        List<String> labels = new ArrayList<>();
        for (String key : keys) {
            for (Value value : call.get(key).each()) {
                String label = value.text();
                if (label != null && label.indexOf('(') < 0) {
                    labels.add(label);
                }
            }
        }
        return labels;
    }

    boolean isPublishedApartFrom(String host) {
        String repository = call.text("repository", null);
        return repository != null && !repository.equals(host);
    }

    Span span() {
        return file.source.span(call.start(), endOfFunction());
    }

    /** Where a value of the target is written, or the target itself if the value is computed. */
    Span spanOf(Value value) {
        String text = value.text();
        int length = text == null ? 1 : text.length() + (value.type() == Value.Type.STRING ? 2 : 0);
        return value.start() < 0 ? span() : file.source.span(value.start(), value.start() + length);
    }

    private int endOfFunction() {
        String text = file.source.text();
        int end = call.start();
        while (end < text.length() && BuildScanner.isWordPart(text.charAt(end))) {
            end++;
        }
        return end;
    }

    /** Where a {@code resource} puts its sources; null for each that is unknown. */
    List<@Nullable String> resourcePaths() {
        List<@Nullable String> paths = new ArrayList<>();
        Value outputs = call.get("outputs");
        String pattern = outputs.whole() && outputs.items().size() == 1
                ? outputs.items().get(0).text()
                : null;
        if (pattern == null || !pattern.contains("{{")) {
            paths.add(pattern);
            return paths;
        }
        for (Value source : call.get("sources").items()) {
            String name = Objects.requireNonNullElse(source.text(), "{{");
            String path = pattern.replace("{{source_file_part}}", name.substring(name.lastIndexOf('/') + 1));
            paths.add(path.contains("{{") && !path.startsWith("data/") ? null : path);
        }
        if (!call.get("sources").whole() && !pattern.startsWith("data/")) {
            paths.add(null);
        }
        return paths;
    }

    /** The manifest targets that it takes its compiled manifest from; none if it has no such label, or an unknown one. */
    List<BuildTarget> compiledManifests(Project project) {
        if (file.family == BuildFamily.BAZEL) {
            return file.resolve(
                    project, call.text(call.has("compiled_manifest") ? "compiled_manifest" : "manifest", null));
        }
        String dml = call.text("dml_label", null);
        return file.resolve(project, dml == null ? call.text("cm_label", null) : dml + Call.DML_MANIFEST_SUFFIX);
    }

    List<String> dependencyKeys() {
        return switch (call.kind()) {
            case LEGACY_PACKAGE -> LEGACY_KEYS;
            // What these depend on is built first, and is not packaged.
            case DML, CONFIG_VALUES, CONFIG_COMPONENT -> List.of();
            default -> DEPENDENCY_KEYS;
        };
    }
}
