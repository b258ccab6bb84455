package dev.manifestlint.engine.project;

import dev.manifestlint.engine.base.Query;
import dev.manifestlint.engine.vfs.FileTree;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Where a path that starts with {@code //} may lead when the source root is only one folder of a checkout. */
public final class Checkout {

    /** The files that mark the top of a checkout. */
    static final List<String> MARKERS = List.of(".gn", ".jiri_root", "MODULE.bazel", "WORKSPACE.bazel");

    private static final Query<Project, Path, Optional<Path>> TOP = Query.derived(Checkout::topAround);

    private Checkout() {}

    /**
     * The places to try once the source root has failed: the top of the checkout, then the source root with ever more
     * of the path's leading folders left off.
     *
     * @param path without its {@code //}
     * @param folder where the path is written
     */
    public static List<Path> otherPlaces(Project project, String path, Path folder) {
        List<Path> places = new ArrayList<>();
        project.ask(TOP, folder).ifPresent(top -> places.add(top.resolve(path).normalize()));
        Path root = project.settings().sourceRoot();
        int last = path.lastIndexOf('/');
        // If the folder is where the path says, the file is simply missing from it.
        if (last > 0 && project.kind(root.resolve(path.substring(0, last)).normalize()) != FileTree.Kind.FOLDER) {
            for (int slash = path.indexOf('/'); slash >= 0; slash = path.indexOf('/', slash + 1)) {
                Path place = root.resolve(path.substring(slash + 1)).normalize();
                if (place.startsWith(root)) {
                    places.add(place);
                }
            }
        }
        return places;
    }

    private static Optional<Path> topAround(Project project, Path folder) {
        for (String marker : MARKERS) {
            if (project.kind(folder.resolve(marker)) != FileTree.Kind.ABSENT) {
                return Optional.of(folder);
            }
        }
        Path above = folder.getParent();
        return above == null ? Optional.empty() : project.ask(TOP, above);
    }
}
