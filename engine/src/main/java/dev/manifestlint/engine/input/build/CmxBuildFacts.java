package dev.manifestlint.engine.input.build;

import dev.manifestlint.engine.base.Query;
import dev.manifestlint.engine.platform.BuildTemplate.Kind;
import dev.manifestlint.engine.project.Project;
import dev.manifestlint.fact.Manifest;
import dev.manifestlint.fact.build.DataProgram;
import dev.manifestlint.fact.build.PackageDependency;
import dev.manifestlint.fact.cml.ChildUrl;
import dev.manifestlint.fact.cmx.Incomplete;
import dev.manifestlint.fact.cmx.Property;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Sets what only a CMX has against the build: {@code program.data}, and the packages of injected services. */
final class CmxBuildFacts {
    /** The groups that depend on a label, by the name at its end. This spares resolving the labels of every group. */
    private static final Query<Project, Boolean, Map<String, Set<BuildTarget>>> GROUPS =
            Query.derived((project, unused) -> {
                Map<String, Set<BuildTarget>> groups = new HashMap<>();
                for (Path file : BuildKind.filesIn(project)) {
                    for (BuildTarget target : BuildFile.at(project, file).targets) {
                        for (String label : target.call.kind() == Kind.GROUP ? labelsOf(target) : List.<String>of()) {
                            String name = label.substring(Math.max(label.lastIndexOf(':'), label.lastIndexOf('/')) + 1);
                            groups.computeIfAbsent(name, any -> new HashSet<>()).add(target);
                        }
                    }
                }
                return groups;
            });

    private CmxBuildFacts() {}

    static void readData(Project project, Manifest manifest, List<Object> content, List<Object> facts) {
        Property data = null;
        boolean hasRunner = false;
        for (Object fact : content) {
            if (fact instanceof Property property && property.key().equals("program.data")) {
                data = property;
            }
            hasRunner |= fact instanceof Incomplete
                    || (fact instanceof Property other && other.key().equals("runner"));
        }
        if (data == null) {
            return;
        }
        String name = data.text().substring(data.text().lastIndexOf('/') + 1);
        for (BuildGraph.Installed component :
                BuildGraph.of(project).installsOf(manifest.file().location())) {
            Kind kind = component.install.kind();
            for (String program : List.of("bin/" + name, "test/" + name)) {
                if (component.closure.isKnownToHold(program, component.install.target().file.templates)) {
                    boolean mayAddRunner = kind == Kind.DART_COMPONENT || kind == Kind.UNKNOWN;
                    facts.add(new DataProgram(manifest, data.span(), data.text(), program, hasRunner || mayAddRunner));
                }
            }
        }
    }

    static void readDependency(Project project, Manifest manifest, ChildUrl url, List<Object> facts) {
        for (BuiltPackage holder :
                BuildGraph.of(project).holdersOf(manifest.file().location())) {
            BuildTarget test = holder.target;
            if (test.call.kind() != Kind.LEGACY_PACKAGE || url.packageName().equals(holder.name())) {
                continue;
            }
            for (BuildTarget dependency : dependenciesOf(project, test)) {
                if (dependency.isPackage() && url.packageName().equals(dependency.packageName())) {
                    boolean inGroup = project.ask(GROUPS, true).getOrDefault(dependency.call.name(), Set.of()).stream()
                            .anyMatch(group -> dependenciesOf(project, group).contains(dependency));
                    facts.add(new PackageDependency(manifest, url.span(), url.packageName(), test.span(), inGroup));
                }
            }
        }
    }

    private static List<BuildTarget> dependenciesOf(Project project, BuildTarget target) {
        List<BuildTarget> dependencies = new ArrayList<>();
        labelsOf(target).forEach(label -> dependencies.addAll(target.file.resolve(project, label)));
        return dependencies;
    }

    private static List<String> labelsOf(BuildTarget target) {
        return target.labelsIn(List.of("deps", "public_deps", "data_deps"));
    }
}
