package dev.manifestlint.engine.project;

import dev.manifestlint.engine.base.Query;
import dev.manifestlint.engine.vfs.GitIgnores;
import dev.manifestlint.engine.vfs.PathPatterns;
import dev.manifestlint.engine.vfs.WorkTree;
import dev.manifestlint.engine.vfs.git.GitRepository;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What git makes of the items in one folder. It is asked what it tracks only once a pattern has matched something.
 *
 * @param ignoredWhole whether the folder is ignored, and is entered only for what is tracked in it
 */
record GitScope(WorkTree workTree, GitIgnores ignores, boolean ignoredWhole) {
    private static final Query<Project, Path, PathPatterns> PATTERNS =
            Query.input(Project::version, (project, file) -> GitIgnores.patternsIn(project.tree(), file));
    private static final Query<Project, Path, WorkTree> WORK_TREE =
            Query.input((project, top) -> project.version(configurationOf(top)), GitScope::findWorkTree);
    private static final Query<Project, WorkTree, Predicate<Path>> TRACKED = Query.input(
            (project, workTree) -> project.version(Objects.requireNonNull(workTree.index())), GitScope::findTracked);

    private static Path configurationOf(Path top) {
        return top.resolve(WorkTree.MARK).resolve("config");
    }

    private static WorkTree findWorkTree(Project project, Path top) {
        try (GitRepository repository = open(project, top, configurationOf(top))) {
            return Objects.requireNonNullElse(repository.workTree(), WorkTree.without(top));
        }
    }

    private static Predicate<Path> findTracked(Project project, WorkTree workTree) {
        try (GitRepository repository = open(project, workTree.top(), Objects.requireNonNull(workTree.index()))) {
            return repository.tracked();
        }
    }

    /** {@code source} is the file that git will answer from. A watched tree watches only what is looked at through it. */
    private static GitRepository open(Project project, Path top, Path source) {
        try {
            project.tree().status(source);
        } catch (IOException absent) {
            // Its absence is watched too.
        }
        return GitRepository.around(top, project.tree(), project.settings().workingDirectory(), Map.of());
    }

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
        return workTree.index() != null && project.ask(TRACKED, workTree).test(path);
    }
}
