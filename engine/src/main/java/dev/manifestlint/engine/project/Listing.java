package dev.manifestlint.engine.project;

import dev.manifestlint.engine.base.Query;
import dev.manifestlint.engine.vfs.FileTree;
import dev.manifestlint.engine.vfs.GitIgnores;
import dev.manifestlint.engine.vfs.PathPatterns;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * What a walk of one folder found. It does not enter ignored folders, or follow links to folders.
 *
 * @param ignored manifests that git ignores one by one: never checked, but other files may depend on them
 */
record Listing(
        List<Target> manifests,
        List<Target> ignored,
        List<Path> buildFiles,
        List<Path> nameFiles,
        Map<Path, String> unreadableFolders) {
    private static final Query<Project, Path, Listing> UNDER = Query.derived(Listing::walk);
    private static final Query<Project, Path, PathPatterns> PATTERNS =
            Query.input(Project::version, (project, file) -> GitIgnores.patternsIn(project.tree(), file));

    static Listing of(Project project, Path top) {
        return project.ask(UNDER, top);
    }

    private static Listing walk(Project project, Path top) {
        Listing found = new Listing(
                new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new TreeMap<>());
        Function<Path, PathPatterns> patterns = file -> project.ask(PATTERNS, file);
        Map<Path, GitIgnores> level =
                Map.of(top, GitIgnores.above(top, project.settings().sourceRoot(), patterns));
        while (!level.isEmpty()) {
            Map<Path, GitIgnores> deeper = new LinkedHashMap<>();
            Iterator<Folder> folders = project.askAll(Folder.AT, level.keySet()).iterator();
            level.forEach((path, inherited) -> {
                Folder folder = folders.next();
                GitIgnores ignores = folder.hasIgnoreFile() ? inherited.entering(path, patterns) : inherited;
                found.add(project, path, folder, ignores);
                for (Path inner : folder.folders()) {
                    if (!ignores.ignores(inner, true)) {
                        deeper.put(inner, ignores);
                    }
                }
            });
            level = deeper;
        }
        return found;
    }

    private void add(Project project, Path path, Folder folder, GitIgnores ignores) {
        if (!folder.failure().isEmpty()) {
            unreadableFolders.put(path, folder.failure());
        }
        buildFiles.addAll(folder.buildFiles());
        nameFiles.addAll(folder.nameFiles());
        for (Target target : folder.manifests()) {
            boolean link = Collections.binarySearch(folder.links(), target.path()) >= 0;
            if (!link || project.kind(target.path()) != FileTree.Kind.FOLDER) {
                (ignores.ignores(target.path(), false) ? ignored : manifests)
                        .add(link ? new Target(project.canonical(target.path()), target.format()) : target);
            }
        }
    }
}
