package dev.manifestlint.engine.analysis;

import dev.manifestlint.engine.base.Timings;
import dev.manifestlint.engine.input.InputKinds;
import dev.manifestlint.engine.input.routes.RoutesKind;
import dev.manifestlint.engine.project.Project;
import dev.manifestlint.engine.project.Selection;
import dev.manifestlint.engine.project.Settings;
import dev.manifestlint.engine.project.Target;
import dev.manifestlint.engine.rule.RuleBook;
import dev.manifestlint.engine.vfs.FileTree;
import dev.manifestlint.source.Format;
import java.nio.file.Path;
import java.util.List;

/**
 * A workspace at one moment. It answers questions, taking over from other snapshots whatever their differences do not
 * reach. Safe for use by several threads.
 */
public final class Snapshot {
    private final Project project;
    private final FileTree tree;
    private final RuleRunner runner;

    Snapshot(Settings settings, FileTree tree, RuleBook rules) {
        this(new Project(InputKinds.ALL, settings, tree), tree, new RuleRunner(rules));
    }

    private Snapshot(Project project, FileTree tree, RuleRunner runner) {
        this.project = project;
        this.tree = tree;
        this.runner = runner;
    }

    /** What would be, if the files were these. */
    public Snapshot on(FileTree other) {
        return new Snapshot(project.on(other), other, runner);
    }

    /** What would be under other settings. Unless they are equal, everything is read again. */
    public Snapshot under(Settings other) {
        return other.equals(settings()) ? this : new Snapshot(new Project(InputKinds.ALL, other, tree), tree, runner);
    }

    public Settings settings() {
        return project.settings();
    }

    public FileTree tree() {
        return tree;
    }

    public Project project() {
        return project;
    }

    /** Checks some files and folders, and whatever else a mistake in them could break. */
    public Analysis check(List<Path> paths, Observer observer) {
        Selection selection = Timings.of("finding files", () -> Selection.of(paths, project));
        return new Run(project.including(selection), selection, runner).analyse(observer);
    }

    /** The finished routes of every component under the source root. */
    public Reach reach() {
        Path root = settings().sourceRoot();
        Selection all =
                Timings.of("finding files", () -> Selection.of(tree.has(root) ? List.of(root) : List.of(), project));
        return new Reach(project.including(all), all, runner.rules());
    }

    /** The routes around a CML manifest. Its own offers and exposes of the name {@code inquiry} are followed too. */
    public RouteMap routesAround(Path manifest, String inquiry) {
        runner.rules().preload(RoutesKind.RULES);
        Path path = project.canonical(manifest);
        return RouteMap.of(
                project.including(Selection.only(new Target(path, Format.CML))), path, inquiry, runner.rules());
    }
}
