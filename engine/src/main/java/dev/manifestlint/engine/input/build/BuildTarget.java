package dev.manifestlint.engine.input.build;

import dev.manifestlint.engine.platform.BuildTemplate.Kind;
import dev.manifestlint.engine.project.Project;
import dev.manifestlint.source.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A call together with the build file that it is in. Instances are compared by identity. */
final class BuildTarget {
    private static final List<String> DEPENDENCY_KEYS =
            List.of("deps", "public_deps", "data_deps", "test_components", "components", "driver_components");

    /** The {@code deps} of a legacy package only build what it lists. */
    private static final List<String> LEGACY_KEYS = List.of("resource_deps");

    /**
     * A target and all that it brings into a package.
     *
     * @param whole false if some dependency is computed or is not in the project
     * @param linksElsewhere whether some libraries were not followed
     */
    record Closure(Set<BuildTarget> targets, boolean whole, boolean linksElsewhere) {}

    final BuildFile file;
    final Call call;

    BuildTarget(BuildFile file, Call call) {
        this.file = file;
        this.call = call;
    }

    boolean isPackage() {
        return call.template().makesPackage();
    }

    boolean isPublishedApartFrom(String host) {
        String repository = call.text("repository", null);
        return repository != null && !repository.equals(host);
    }

    Span span() {
        return file.source.span(call.start(), endOfFunction());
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

    /** Follows dependencies, but not into other packages or into the libraries that a program links. */
    Closure closure(Project project) {
        Set<BuildTarget> reached = new LinkedHashSet<>(List.of(this));
        boolean whole = true;
        boolean linksElsewhere = false;
        for (Deque<BuildTarget> pending = new ArrayDeque<>(reached); !pending.isEmpty(); ) {
            BuildTarget next = pending.pop();
            for (String key : next.call.kind() == Kind.LEGACY_PACKAGE ? LEGACY_KEYS : DEPENDENCY_KEYS) {
                Value labels = next.call.get(key);
                boolean linked = (next.call.kind() == Kind.BINARY || next.call.kind() == Kind.RESOURCE)
                        && !key.equals("data_deps");
                whole &= linked || labels.whole();
                linksElsewhere |= !labels.whole();
                for (Value label : labels.each()) {
                    // What a program depends on in its own file may be installed with it, such as its bind rules.
                    boolean local = label.text() != null && label.text().startsWith(":");
                    List<BuildTarget> found = linked && !local ? List.of() : next.file.resolve(project, label.text());
                    whole &= linked || !found.isEmpty();
                    linksElsewhere |= found.isEmpty();
                    for (BuildTarget dependency : found) {
                        Kind kind = dependency.call.kind();
                        linksElsewhere |= kind == Kind.LIBRARY;
                        boolean held = !dependency.isPackage() && !(linked && kind == Kind.LIBRARY);
                        if (held && reached.add(dependency)) {
                            pending.push(dependency);
                        }
                    }
                }
            }
        }
        return new Closure(reached, whole, linksElsewhere);
    }
}
