package dev.manifestlint.engine.project;

import dev.manifestlint.engine.base.Messages;
import dev.manifestlint.engine.base.Query;
import dev.manifestlint.engine.pattern.FilePattern;
import dev.manifestlint.engine.vfs.FileTree;
import dev.manifestlint.engine.vfs.GitIgnores;
import dev.manifestlint.engine.vfs.WorkTree;
import dev.manifestlint.source.Format;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The items of one folder that matter to the linter. Each list is sorted.
 *
 * @param links those of the manifests that are symbolic links
 * @param otherFiles the files that an input kind reads, and that are not manifests
 * @param misnamed the files that would be manifests if their names were in lower case
 * @param failure why it cannot be listed; empty if it can
 */
record Folder(
        List<Path> folders,
        List<Target> manifests,
        List<Path> links,
        List<Path> otherFiles,
        List<Path> misnamed,
        boolean hasIgnoreFile,
        boolean isRepository,
        String failure) {
    static final Query<Project, Path, Folder> AT = Query.input(Project::version, Folder::read);

    private static final Query<Project, Boolean, List<FilePattern>> PATTERNS = Query.derived((project, unused) ->
            project.kinds().stream().flatMap(kind -> kind.otherFiles().stream()).toList());

    private static Folder read(Project project, Path path) {
        List<FileTree.Item> items;
        try {
            items = project.tree().list(path);
        } catch (IOException e) {
            return new Folder(List.of(), List.of(), List.of(), List.of(), List.of(), false, false, Messages.causeOf(e));
        }
        return of(project, items);
    }

    /** A quick test that the name of every file that matters passes, in any case of letters. */
    static Predicate<String> mayMatter(Project project) {
        Set<String> endings = Stream.concat(
                        Stream.of(Format.values()).flatMap(format -> format.globs().stream()),
                        project.kinds().stream()
                                .flatMap(kind -> kind.otherFiles().stream())
                                .map(FilePattern::glob))
                .map(Folder::endingOf)
                .collect(Collectors.toSet());
        return name -> endings.contains(endingOf(name));
    }

    /** The extension, or the whole name of a file that has none. */
    private static String endingOf(String name) {
        return name.substring(Math.max(name.lastIndexOf('.'), name.lastIndexOf('/')) + 1)
                .toLowerCase(Locale.ROOT);
    }

    /** Sorts out any items, as if they were all in one folder. */
    static Folder of(Project project, List<FileTree.Item> items) {
        List<Path> folders = new ArrayList<>();
        List<Target> manifests = new ArrayList<>();
        List<Path> links = new ArrayList<>();
        List<Path> otherFiles = new ArrayList<>();
        List<Path> misnamed = new ArrayList<>();
        List<FilePattern> patterns = project.ask(PATTERNS, true);
        boolean hasIgnoreFile = false;
        boolean isRepository = false;
        for (FileTree.Item item : items) {
            String name = String.valueOf(item.path().getFileName());
            isRepository |= name.equals(WorkTree.MARK);
            if (item.kind() == FileTree.Kind.FOLDER) {
                if (!name.equals(WorkTree.MARK)) {
                    folders.add(item.path());
                }
                continue;
            }
            Format format = Format.byName(item.path());
            if (format != null) {
                manifests.add(new Target(item.path(), format));
                if (item.kind() == FileTree.Kind.LINK) {
                    links.add(item.path());
                }
            } else if (FilePattern.anyMatches(patterns, item.path())) {
                otherFiles.add(item.path());
            } else if (Selection.isMiscased(item.path())) {
                misnamed.add(item.path());
            }
            hasIgnoreFile |= name.equals(GitIgnores.FILE_NAME);
        }
        return new Folder(
                sorted(folders),
                sorted(manifests),
                sorted(links),
                sorted(otherFiles),
                sorted(misnamed),
                hasIgnoreFile,
                isRepository,
                "");
    }

    /** Most are empty, and a copy of those takes no memory. */
    private static <T extends Comparable<T>> List<T> sorted(List<T> items) {
        Collections.sort(items);
        return List.copyOf(items);
    }
}
