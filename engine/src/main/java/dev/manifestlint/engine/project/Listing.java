package dev.manifestlint.engine.project;

import dev.manifestlint.engine.base.Query;
import dev.manifestlint.engine.vfs.FileList;
import dev.manifestlint.engine.vfs.FileTree;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;

/**
 * What a walk of one folder found. It enters an ignored folder only for what git tracks there, and follows no link to one.
 *
 * @param ignored manifests that git ignores one by one: never checked, but other files may depend on them
 * @param dataCandidates those of the other files that are JSON5 and that git does not ignore
 */
record Listing(
        List<Target> manifests,
        List<Target> ignored,
        List<Path> otherFiles,
        List<Path> dataCandidates,
        List<Path> misnamed,
        Map<Path, String> unreadableFolders) {
    private static final Query<Project, Path, Listing> UNDER = Query.derived(Listing::walk);

    private static final Query<Project, Path, Optional<FileList.Part>> FROM_GIT = Query.input(
            (project, top) ->
                    project.tree().fileList() == null ? false : project.tree().layout(),
            Listing::askGit);

    static Listing of(Project project, Path top) {
        return project.ask(UNDER, top);
    }

    private static Optional<FileList.Part> askGit(Project project, Path top) {
        FileList files = project.tree().fileList();
        return Optional.ofNullable(files == null ? null : files.under(top, Folder.mayMatter(project)));
    }

    /** Where git has listed the files already, only the repositories within are left to walk. */
    private static Listing walk(Project project, Path top) {
        Listing found = new Listing(
                new ArrayList<>(),
                new ArrayList<>(),
                new ArrayList<>(),
                new ArrayList<>(),
                new ArrayList<>(),
                new TreeMap<>());
        List<Path> unlisted = List.of(top);
        FileList.Part listed = project.ask(FROM_GIT, top).orElse(null);
        if (listed != null) {
            found.add(project, top, Folder.of(project, listed.files()), file -> false);
            found.add(project, top, Folder.of(project, listed.ignored()), file -> true);
            unlisted = listed.repositories().stream()
                    .filter(path -> project.kind(path) == FileTree.Kind.FOLDER)
                    .toList();
        }
        Map<Path, GitScope> level = new LinkedHashMap<>();
        for (Path path : unlisted) {
            level.put(path, GitScope.above(path, project));
        }
        while (!level.isEmpty()) {
            Map<Path, GitScope> deeper = new LinkedHashMap<>();
            Iterator<Folder> folders = project.askAll(Folder.AT, level.keySet()).iterator();
            level.forEach((path, inherited) -> {
                Folder folder = folders.next();
                GitScope scope = inherited.within(path, folder, project);
                found.add(project, path, folder, file -> scope.leavesOut(file, project));
                for (Path inner : folder.folders()) {
                    GitScope inside = scope.entering(inner, project);
                    if (inside != null) {
                        deeper.put(inner, inside);
                    }
                }
            });
            level = deeper;
        }
        return found;
    }

    private void add(Project project, Path path, Folder folder, Predicate<Path> isIgnored) {
        if (!folder.failure().isEmpty()) {
            unreadableFolders.put(path, folder.failure());
        }
        otherFiles.addAll(folder.otherFiles());
        for (Path file : folder.otherFiles()) {
            if (file.toString().endsWith(".json5") && !isIgnored.test(file)) {
                dataCandidates.add(file);
            }
        }
        for (Path file : folder.misnamed()) {
            if (!isIgnored.test(file)) {
                misnamed.add(file);
            }
        }
        for (Target target : folder.manifests()) {
            boolean link = Collections.binarySearch(folder.links(), target.path()) >= 0;
            if (!link || project.kind(target.path()) != FileTree.Kind.FOLDER) {
                (isIgnored.test(target.path()) ? ignored : manifests)
                        .add(link ? new Target(project.canonical(target.path()), target.format()) : target);
            }
        }
    }
}
