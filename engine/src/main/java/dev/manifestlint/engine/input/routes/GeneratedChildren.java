package dev.manifestlint.engine.input.routes;

import dev.manifestlint.engine.base.Query;
import dev.manifestlint.engine.input.build.BuildGraph;
import dev.manifestlint.engine.input.build.ConfigComponent;
import dev.manifestlint.engine.input.cml.Component;
import dev.manifestlint.engine.input.cml.Components;
import dev.manifestlint.engine.project.FileChange;
import dev.manifestlint.engine.project.Project;
import dev.manifestlint.fact.cml.Child;
import dev.manifestlint.fact.cml.ChildUrl;
import dev.manifestlint.fact.cml.ConfigUse;
import dev.manifestlint.fact.route.GeneratedChild;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Finds the children that have no manifest in the project because the build generates it. */
final class GeneratedChildren {
    private static final Query<Project, Path, List<GeneratedChild>> OF = Query.derived(GeneratedChildren::find);

    private GeneratedChildren() {}

    static List<GeneratedChild> of(Project project, Path parent) {
        return project.ask(OF, parent);
    }

    /** Whether an edit to some manifests changes what a component that is generated from one of them exposes. */
    static boolean areAlteredBy(FileChange change, Set<Path> edited) {
        BuildGraph build = BuildGraph.of(change.after());
        return edited.stream()
                .flatMap(manifest -> build.configComponentsFor(manifest).stream())
                .anyMatch(
                        built -> !Objects.equals(configsOf(change.before(), built), configsOf(change.after(), built)));
    }

    private static List<GeneratedChild> find(Project project, Path path) {
        Component parent = Components.assembled(project, path);
        List<GeneratedChild> generated = new ArrayList<>(0);
        for (Child child : parent.all(Child.class)) {
            ChildUrl url = child.url();
            if (url == null || project.settings().childUrls().containsKey(url.text())) {
                continue;
            }
            ConfigComponent built = ChildLocator.of(project).generatedFor(url, path);
            if (built != null) {
                generated.add(
                        new GeneratedChild(parent.manifest(), child.name(), configsOf(project, built), built.target()));
            } else if (url.scheme().equals("fuchsia-boot") && ChildLocator.isAssemblyConfig(url, path)) {
                generated.add(new GeneratedChild(parent.manifest(), child.name(), null, null));
            }
        }
        return generated;
    }

    private static @Nullable Set<String> configsOf(Project project, ConfigComponent built) {
        Path user = built.user();
        Map<String, String> byKey = user == null
                ? null
                : ConfigUse.namesByKey(Components.get(project, user).facts()).orElse(null);
        // A value with an unknown key has a finding of its own, and may be meant for any of the uses.
        if (byKey == null || !byKey.keySet().containsAll(built.keys())) {
            return null;
        }
        Set<String> configs = new TreeSet<>();
        byKey.forEach((key, name) -> {
            if (!built.whole() || built.keys().contains(key)) {
                configs.add(name);
            }
        });
        return configs;
    }
}
