package dev.manifestlint.engine.input.build;

import dev.manifestlint.engine.base.Query;
import dev.manifestlint.engine.project.Project;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/** What the build adds to a manifest before it is compiled, so that something missing from it may be no mistake. */
public enum BuildAdditions {
    NOTHING,
    /** A Dart or Flutter component is given its runner. */
    RUNNER,
    /** It is an input of a merge. */
    ANYTHING;

    private static final Query<Project, Path, BuildAdditions> OF = Query.derived(BuildAdditions::find);
    private static final Query<Project, Path, Boolean> IS_IN_DOUBT = Query.derived(BuildAdditions::findDoubt);

    public static BuildAdditions of(Project project, Path manifest) {
        return project.ask(OF, manifest);
    }

    /**
     * Whether a template that cannot be read may be what completes a manifest: it is given to one that is not known, or
     * the project's build files install manifests, but neither this one nor any other of its folder.
     */
    public static boolean isInDoubt(Project project, Path manifest) {
        return project.ask(IS_IN_DOUBT, manifest);
    }

    private static BuildAdditions find(Project project, Path manifest) {
        boolean installed = false;

        // Most manifests are installed from a folder above them, which spares reading every build file.
        for (Path file : BuildFile.above(project, manifest)) {
            for (Install install : project.ask(Declarations.IN, file).installs()) {
                if (manifest.equals(install.manifest())) {
                    if (install.template() == Template.DART_COMPONENT) {
                        return by(install);
                    }
                    installed = true;
                }
            }
            if (installed) {
                return NOTHING;
            }
        }
        BuildGraph build = BuildGraph.of(project);
        for (BuildGraph.Installed component : build.installsOf(manifest)) {
            if (component.install.template() == Template.DART_COMPONENT) {
                return by(component.install);
            }
        }
        return build.isOnlyMerged(manifest) ? ANYTHING : NOTHING;
    }

    /** The CML of a Dart test can get a further shard. */
    private static BuildAdditions by(Install dart) {
        return Template.isForTests(dart.target().call.function())
                        && String.valueOf(dart.manifest()).endsWith(".cml")
                ? ANYTHING
                : RUNNER;
    }

    private static boolean findDoubt(Project project, Path manifest) {
        BuildGraph build = BuildGraph.of(project);
        List<BuildGraph.Installed> installs = build.installsOf(manifest);
        if (!installs.isEmpty()) {
            return installs.stream().allMatch(component -> component.install.template() == Template.OTHER);
        }
        for (Path file : BuildFile.above(project, manifest)) {
            for (Declarations.Named named : project.ask(Declarations.IN, file).named()) {
                if (Objects.equals(named.path().getParent(), manifest.getParent())) {
                    return false;
                }
            }
        }
        return build.installsAnything();
    }
}
