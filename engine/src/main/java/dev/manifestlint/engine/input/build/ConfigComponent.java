package dev.manifestlint.engine.input.build;

import dev.manifestlint.engine.project.Project;
import dev.manifestlint.source.Span;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * A component that the build generates. For each of its values, it exposes the config that another manifest uses with
 * that key.
 *
 * @param target where it is declared
 * @param user the manifest that uses the configs; null if that is not known
 * @param keys the keys of the values that are written in the build file
 * @param whole whether there are no other values
 */
public record ConfigComponent(Span target, @Nullable Path user, Set<String> keys, boolean whole) {
    static ConfigComponent of(Project project, BuildTarget target) {
        List<BuildTarget> compiled = target.compiledManifests(project);
        BuildTarget source = compiled.size() == 1 ? compiled.get(0) : null;
        Path user = source == null ? null : source.file.fileAt(project, source.call.text("manifest", null));
        Value values = target.call.get("values");
        return new ConfigComponent(
                target.span(),
                user != null && project.isFile(user) ? project.canonical(user) : null,
                new TreeSet<>(values.fields().keySet()),
                values.type() == Value.Type.DICTIONARY && values.whole());
    }

    /** As in {@code meta/NAME.cm}; null if it is computed. */
    static @Nullable String nameOf(Project project, BuildTarget target) {
        List<BuildTarget> compiled = target.compiledManifests(project);
        Call source = compiled.size() == 1 ? compiled.get(0).call : null;
        String user = target.call.text(
                "component_name", source == null ? null : source.text("component_name", source.name()));
        return target.call.text("output_component_name", user == null ? null : user + "_config");
    }
}
