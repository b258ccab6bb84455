package dev.manifestlint.feature.audit;

import dev.manifestlint.engine.input.build.BuildGraph;
import dev.manifestlint.engine.project.Project;
import dev.manifestlint.engine.vfs.SourceLoader;
import dev.manifestlint.fact.cml.ChildUrl;
import dev.manifestlint.source.Format;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Which audited components a URL means: by the build files, else by file stem, narrowed by the package's name. */
final class ComponentUrls {
    private final Project project;
    private final BuildGraph build;
    private final Map<String, Set<String>> byStem = new HashMap<>();

    ComponentUrls(List<Audit.Subject> components, Project project) {
        this.project = project;
        this.build = BuildGraph.of(project);
        for (Audit.Subject component : components) {
            // meta/sandbox belongs to the package in whose folder it lies.
            String named = component.format() == Format.CMX
                    ? component.path()
                    : component.path().replaceFirst("/meta/\\w+$", "");
            if (component.format() != Format.CML) {
                byStem.computeIfAbsent(stemOf(named), unused -> new TreeSet<>()).add(component.path());
            }
        }
    }

    Set<String> pathsOf(String text) {
        ChildUrl url =
                ChildUrl.parse(text, SourceLoader.withoutText(Path.of(""), "").start());
        String name =
                url.resource().substring(url.resource().lastIndexOf('/') + 1).replaceFirst("\\.cmx?$", "");
        Set<String> declared = new TreeSet<>();
        for (BuildGraph.Installed component : build.named(name)) {
            if (component.manifest() != null && component.packages().contains(url.packageName())) {
                declared.add(project.relative(component.manifest()));
            }
        }
        Set<String> namesakes = byStem.getOrDefault(stemOf(name.isEmpty() ? url.packageName() : name), Set.of());
        Set<String> inPackage = new TreeSet<>(namesakes);
        inPackage.removeIf(path ->
                !("/" + path.replace('-', '_')).contains("/" + url.packageName().replace('-', '_') + "/"));
        return !declared.isEmpty() ? declared : inPackage.isEmpty() ? namesakes : inPackage;
    }

    private static String stemOf(String path) {
        return path.substring(path.lastIndexOf('/') + 1)
                .replaceFirst("\\.cmx$", "")
                .replace('-', '_');
    }
}
