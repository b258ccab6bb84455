package dev.manifestlint.engine.input.build;

import dev.manifestlint.engine.input.build.Closure.Trait;
import dev.manifestlint.engine.platform.BuildFamily;
import dev.manifestlint.engine.platform.BuildTemplate.Kind;
import dev.manifestlint.engine.project.Project;
import dev.manifestlint.fact.Manifest;
import dev.manifestlint.fact.demand.CheckedPackage;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The GN packages that check the structured config of a manifest, and whether they hold its values. */
public final class CheckedPackages {
    private CheckedPackages() {}

    public static List<CheckedPackage> holding(Project project, Manifest manifest) {
        List<CheckedPackage> found = new ArrayList<>();
        for (BuildGraph.Installed component :
                BuildGraph.of(project).installsOf(manifest.file().location())) {
            String name = component.install.name();
            for (BuiltPackage holder : component.holders) {
                String packageName = holder.name();
                if (name != null && packageName != null && !component.isNameInDoubt() && checksConfig(holder.target)) {
                    String file = "meta/" + name + ".cvf";
                    BuildTarget target = component.install.target();
                    boolean forced = Stream.concat(Stream.of(target), target.compiledManifests(project).stream())
                            .anyMatch(each -> each.call.open() || each.call.has("experimental_force_runner"));
                    boolean held = holder.closure.isKnownToHold(file, target.file.templates)
                            || mayReachValues(project, holder, name);
                    found.add(new CheckedPackage(manifest, holder.target.span(), packageName, file, held, forced));
                }
            }
        }
        return found;
    }

    private static boolean checksConfig(BuildTarget holder) {
        Call call = holder.call;
        return holder.file.family == BuildFamily.TREE
                && !holder.file.templates.mayWrapSdk()
                && !call.inTemplate()
                && (call.kind() == Kind.PACKAGE || call.kind() == Kind.SINGLE_PACKAGE)
                && "true".equals(call.text("validate_structured_config", "true"));
    }

    private static boolean mayReachValues(Project project, BuiltPackage holder, String name) {
        if (holder.closure.has(Trait.UNKNOWN_DEPENDENCY) || holder.closure.has(Trait.UNKNOWN_COMPONENTS)) {
            return true;
        }
        Set<BuildTarget> makers = new HashSet<>();
        for (ValueTarget values : ValueTarget.allIn(project)) {
            if (!values.isForUses() && (values.outputName == null || values.outputName.equals(name))) {
                makers.add(values.target);
            }
        }
        return !makers.isEmpty() && holder.reachesThroughLibraries(project, makers);
    }
}
