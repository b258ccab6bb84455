package dev.manifestlint.engine.input.build;

import dev.manifestlint.engine.base.Query;
import dev.manifestlint.engine.project.Project;
import java.nio.file.Path;
import java.util.Set;

/**
 * How the build packages one manifest. Asking for this, and not for the {@link BuildGraph}, keeps a change to a build
 * file from reaching every manifest.
 *
 * @param packages the names of the packages that hold it; empty if they are unknown
 * @param forTests whether the build installs it, and only for tests
 * @param testRealms each {@code test_type} or {@code test_realm} of a target that installs or packages it; a computed one is an empty string
 * @param driverSets the sets, such as {@code bootfs}, that product bundles put it in as a driver
 */
public record Packaging(Set<String> packages, boolean forTests, Set<String> testRealms, Set<String> driverSets) {
    private static final Query<Project, Path, Packaging> OF = Query.derived((project, manifest) -> {
        BuildGraph build = BuildGraph.of(project);
        return new Packaging(
                build.packagesOf(manifest),
                build.isForTests(manifest),
                build.testRealmsOf(manifest),
                build.driverSetsOf(manifest));
    });

    public static Packaging of(Project project, Path manifest) {
        return project.ask(OF, manifest);
    }
}
