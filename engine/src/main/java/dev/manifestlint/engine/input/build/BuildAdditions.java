package dev.manifestlint.engine.input.build;

import dev.manifestlint.engine.base.Query;
import dev.manifestlint.engine.platform.BuildTemplate.Kind;
import dev.manifestlint.engine.project.Project;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/** What the build adds to a manifest before it is compiled, so that something missing from it may be no mistake. */
public enum BuildAdditions {
    NOTHING,
    /** A Dart or Flutter component is given its runner. */
    RUNNER,
    /** The manifest is merged with other files, which may add anything. */
    ANYTHING;

    private static final Query<Project, Path, BuildAdditions> OF = Query.derived(BuildAdditions::find);
    private static final Query<Project, Path, Boolean> IS_IN_DOUBT = Query.derived(BuildAdditions::findDoubt);

    public static BuildAdditions of(Project project, Path manifest) {
        return project.ask(OF, manifest);
    }

    /**
     * Whether an unknown template might complete a manifest. That is so if only unknown templates install it, or if the
     * project's build files install manifests, but none from this manifest's folder.
     */
    public static boolean isInDoubt(Project project, Path manifest) {
        return project.ask(IS_IN_DOUBT, manifest);
    }

    private static BuildAdditions find(Project project, Path manifest) {
        boolean installed = false;

        // Most manifests are installed from a folder above them, which spares reading every build file.
        for (Path file : BuildFile.above(project, manifest)) {
            for (Install install : project.ask(Declarations.IN, file).installsOf(manifest)) {
                if (install.kind() == Kind.DART_COMPONENT) {
                    return by(install);
                }
                installed = true;
            }
            if (installed) {
                return NOTHING;
            }
        }
        BuildGraph build = BuildGraph.of(project);
        for (BuildGraph.Installed component : build.installsOf(manifest)) {
            if (component.install.kind() == Kind.DART_COMPONENT) {
                return by(component.install);
            }
        }
        return build.isOnlyMerged(manifest) ? ANYTHING : NOTHING;
    }

    /** The CML of a Dart test can get a further shard. */
    private static BuildAdditions by(Install dart) {
        return dart.target().call.template().isTestOnly()
                        && String.valueOf(dart.manifest()).endsWith(".cml")
                ? ANYTHING
                : RUNNER;
    }

    private static boolean findDoubt(Project project, Path manifest) {
        BuildGraph build = BuildGraph.of(project);
        List<BuildGraph.Installed> installs = build.installsOf(manifest);
        if (!installs.isEmpty()) {
            return installs.stream().allMatch(component -> component.install.kind() == Kind.UNKNOWN);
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
