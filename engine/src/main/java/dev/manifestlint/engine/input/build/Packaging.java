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
 * @param choosesTestRealm whether a target that installs or packages it sets {@code test_type} or {@code test_realm}
 */
public record Packaging(Set<String> packages, boolean forTests, boolean choosesTestRealm) {
    private static final Query<Project, Path, Packaging> OF = Query.derived((project, manifest) -> {
        BuildGraph build = BuildGraph.of(project);
        return new Packaging(build.packagesOf(manifest), build.isForTests(manifest), build.choosesTestRealm(manifest));
    });

    public static Packaging of(Project project, Path manifest) {
        return project.ask(OF, manifest);
    }
}
