package dev.manifestlint.engine.project;

import dev.manifestlint.engine.base.Query;
import dev.manifestlint.engine.vfs.GitIgnores;
import dev.manifestlint.engine.vfs.PathPatterns;
import dev.manifestlint.engine.vfs.TrackedFiles;
import dev.manifestlint.engine.vfs.WorkTree;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * What git makes of the items in one folder. Its index is read only once a pattern has matched something.
 *
 * @param ignoredWhole whether the folder is ignored, and is entered only for what is tracked in it
 */
record GitScope(WorkTree workTree, GitIgnores ignores, boolean ignoredWhole) {
    private static final Query<Project, Path, PathPatterns> PATTERNS =
            Query.input(Project::version, (project, file) -> GitIgnores.patternsIn(project.tree(), file));
    private static final Query<Project, Path, String> TEXT =
            Query.input(Project::version, (project, file) -> GitIgnores.textOf(project.tree(), file));
    private static final Query<Project, Path, WorkTree> WORK_TREE =
            Query.derived((project, top) -> WorkTree.at(top, file -> project.ask(TEXT, file), System.getenv()));
    private static final Query<Project, WorkTree, TrackedFiles> TRACKED = Query.input(
            (project, workTree) -> project.version(workTree.index()),
            (project, workTree) -> TrackedFiles.of(workTree, project.tree()));

    /** What a folder inherits. It is walked even if it is ignored itself, since it was asked for. */
    static GitScope above(Path folder, Project project) {
        Path top = WorkTree.topAround(folder, project::kind);
        Path root = project.settings().sourceRoot();
        WorkTree workTree =
                top != null ? project.ask(WORK_TREE, top) : WorkTree.without(folder.startsWith(root) ? root : folder);
        return new GitScope(workTree, GitIgnores.above(folder, workTree, file -> project.ask(PATTERNS, file)), false);
    }

    /** These patterns and the folder's own. None from outside reaches into another repository. */
    GitScope within(Path path, Folder folder, Project project) {
        GitScope scope = folder.isRepository() ? above(path, project) : this;
        return folder.hasIgnoreFile() && !scope.ignoredWhole
                ? new GitScope(scope.workTree, scope.ignores.entering(path, file -> project.ask(PATTERNS, file)), false)
                : scope;
    }

    /** What a folder in this one inherits; null if nothing in it counts. */
    @Nullable
    GitScope entering(Path inner, Project project) {
        if (!ignoredWhole && !ignores.ignores(inner, true)) {
            return this;
        }
        return tracks(inner, project) ? new GitScope(workTree, ignores, true) : null;
    }

    boolean leavesOut(Path file, Project project) {
        return (ignoredWhole || ignores.ignores(file, false)) && !tracks(file, project);
    }

    private boolean tracks(Path path, Project project) {
        return project.ask(TRACKED, workTree).has(path);
    }
}
