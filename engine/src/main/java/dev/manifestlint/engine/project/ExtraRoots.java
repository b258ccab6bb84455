package dev.manifestlint.engine.project;

import dev.manifestlint.engine.base.Query;
import dev.manifestlint.source.Format;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The folders and component manifests that were named, and that a walk of the source root does not find. Nearly every
 * answer depends on which components there are. Most selections add none, and so leave those answers as they are.
 */
record ExtraRoots(List<Path> folders, List<Target> components) {
    static final ExtraRoots NONE = new ExtraRoots(List.of(), List.of());

    private static final Query<Project, Path, Set<Object>> FOUND_UNDER = Query.derived((project, top) -> {
        Listing listing = Listing.of(project, top);
        Set<Object> found = new HashSet<>(listing.manifests());
        found.addAll(listing.ignored());
        found.addAll(listing.otherFiles());
        return found;
    });

    static ExtraRoots of(Selection selection, Project project) {
        Path root = project.settings().sourceRoot();
        if (selection.named().equals(Set.of(root)) && selection.folders().contains(root)) {
            return NONE;
        }
        List<Path> folders = new ArrayList<>();
        for (Path folder : selection.folders()) {
            if (!project.ask(FOUND_UNDER, root).containsAll(project.ask(FOUND_UNDER, folder))) {
                folders.add(folder);
            }
        }
        List<Target> components = new ArrayList<>();
        for (Target target : selection.targets()) {
            if (isComponent(target.format()) && !project.ask(FOUND_UNDER, root).contains(target)) {
                components.add(target);
            }
        }
        return new ExtraRoots(folders, components);
    }

    static boolean isComponent(Format format) {
        return format == Format.CML || format == Format.CMX;
    }
}
