package dev.manifestlint.engine.project;

import dev.manifestlint.engine.base.Query;
import dev.manifestlint.engine.pattern.FilePattern;
import dev.manifestlint.source.Format;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Every file that the checked ones may depend on: those under the source root, and those that were named. */
public final class Inventory {
    private static final Query<Project, Format, List<Path>> MANIFESTS = Query.derived(Inventory::findManifests);
    private static final Query<Project, List<FilePattern>, List<Path>> MATCHING =
            Query.derived(Inventory::findMatching);

    private Inventory() {}

    /** The files of a format, checked or not, sorted. */
    public static List<Path> of(Project project, Format format) {
        return project.ask(MANIFESTS, format);
    }

    /** The files that match some of an input kind's {@link InputKind#otherFiles}, sorted. */
    public static List<Path> matching(Project project, List<FilePattern> patterns) {
        return project.ask(MATCHING, patterns);
    }

    /** The same among all that lies under some other folders, even if git ignores it. */
    public static Set<Path> matchingUnder(Project project, List<Path> tops, List<FilePattern> patterns) {
        Set<Path> paths = new TreeSet<>();
        for (List<Path> level = tops.stream().map(project::realPath).toList(); !level.isEmpty(); ) {
            List<Folder> folders = project.askAll(Folder.AT, level);
            folders.forEach(folder -> addMatching(folder.otherFiles(), patterns, paths));
            level = folders.stream()
                    .flatMap(folder -> folder.folders().stream())
                    .toList();
        }
        return paths;
    }

    private static List<Path> findMatching(Project project, List<FilePattern> patterns) {
        Set<Path> paths = new TreeSet<>();
        listings(project).forEach(listing -> addMatching(listing.otherFiles(), patterns, paths));
        return List.copyOf(paths);
    }

    private static void addMatching(List<Path> files, List<FilePattern> patterns, Set<Path> found) {
        for (Path file : files) {
            if (FilePattern.anyMatches(patterns, file)) {
                found.add(file);
            }
        }
    }

    private static List<Path> findManifests(Project project, Format format) {
        List<List<Target>> sources = new ArrayList<>();
        sources.add(
                ExtraRoots.isComponent(format)
                        ? project.extraRoots().components()
                        : project.selection().targets());
        for (Listing listing : listings(project)) {
            sources.add(listing.manifests());
            sources.add(listing.ignored());
        }
        List<Path> paths = new ArrayList<>();
        for (List<Target> found : sources) {
            for (Target target : found) {
                if (target.format() == format) {
                    paths.add(target.path());
                }
            }
        }
        // Much faster than a sorted set, since a walk finds them in sorted runs.
        Collections.sort(paths);
        return List.copyOf(new LinkedHashSet<>(paths));
    }

    private static List<Listing> listings(Project project) {
        List<Listing> listings = new ArrayList<>();
        listings.add(Listing.of(project, project.settings().sourceRoot()));
        project.extraRoots().folders().forEach(top -> listings.add(Listing.of(project, top)));
        return listings;
    }
}
