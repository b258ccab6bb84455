package dev.manifestlint.engine.project;

import dev.manifestlint.engine.base.Query;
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
    private static final Query<Project, Boolean, List<Path>> BUILD_FILES = Query.derived((project, unused) -> {
        Set<Path> paths = new TreeSet<>();
        listings(project).forEach(listing -> paths.addAll(listing.buildFiles()));
        return List.copyOf(paths);
    });

    private static final Query<Project, String, List<Path>> NAME_FILES = Query.derived(Inventory::findNameFiles);

    private Inventory() {}

    /** The files of a format, checked or not, sorted. */
    public static List<Path> of(Project project, Format format) {
        return project.ask(MANIFESTS, format);
    }

    /** The GN and Bazel build files, sorted. */
    public static List<Path> buildFiles(Project project) {
        return project.ask(BUILD_FILES, true);
    }

    /** The FIDL files, with those under the FIDL path, sorted. */
    public static List<Path> fidlFiles(Project project) {
        return project.ask(NAME_FILES, SupportFiles.FIDL);
    }

    /** The files in which sysmgr may be told who serves a name, sorted. */
    public static List<Path> serviceConfigs(Project project) {
        return project.ask(NAME_FILES, SupportFiles.SERVICE_CONFIG);
    }

    private static List<Path> findNameFiles(Project project, String ending) {
        Set<Path> paths = new TreeSet<>();
        for (Listing listing : listings(project)) {
            paths.addAll(listing.nameFiles());
        }
        // An SDK is usually ignored by git, so this walk heeds no ignore file.
        List<Path> level = new ArrayList<>();
        for (Path top : ending.equals(SupportFiles.FIDL) ? project.settings().fidlPaths() : List.<Path>of()) {
            level.add(project.realPath(top));
        }
        while (!level.isEmpty()) {
            List<Folder> folders = project.askAll(Folder.AT, level);
            level = new ArrayList<>();
            for (Folder folder : folders) {
                paths.addAll(folder.nameFiles());
                level.addAll(folder.folders());
            }
        }
        List<Path> found = new ArrayList<>();
        for (Path path : paths) {
            if (path.toString().endsWith(ending)) {
                found.add(path);
            }
        }
        return found;
    }

    private static List<Path> findManifests(Project project, Format format) {
        List<List<Target>> sources = new ArrayList<>();
        sources.add(
                ExtraRoots.isComponent(format)
                        ? project.outsiders().components()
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
        project.outsiders().folders().forEach(top -> listings.add(Listing.of(project, top)));
        return listings;
    }
}
