package dev.manifestlint.engine.input.monikers;

import dev.manifestlint.engine.base.Query;
import dev.manifestlint.engine.input.build.BuildGraph;
import dev.manifestlint.engine.input.cml.Components;
import dev.manifestlint.engine.input.include.Assembly;
import dev.manifestlint.engine.input.include.MergedRealm;
import dev.manifestlint.engine.input.routes.RouteFacts;
import dev.manifestlint.engine.platform.Table;
import dev.manifestlint.engine.project.Affected;
import dev.manifestlint.engine.project.FileChange;
import dev.manifestlint.engine.project.Inventory;
import dev.manifestlint.engine.project.Plan;
import dev.manifestlint.engine.project.Project;
import dev.manifestlint.source.Format;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The root component of a product, and the manifests that static children lead to from it. Only those have monikers. */
public final class RootRealm {
    private static final String NAME = "root";

    private static final Query<Project, Boolean, Optional<Path>> ROOT =
            Query.derived((project, unused) -> findRoot(project));
    private static final Query<Project, Boolean, Set<Path>> MANIFESTS =
            Query.derived((project, unused) -> findManifests(project));

    private RootRealm() {}

    /** The root's manifest, or null. */
    public static @Nullable Path of(Project project) {
        return project.ask(ROOT, true).orElse(null);
    }

    /** Sorted, and empty if the project has no root. */
    static Set<Path> manifests(Project project) {
        return project.ask(MANIFESTS, true);
    }

    /** Whether a check has a file of any manifest that has a moniker. */
    public static boolean isSelectedIn(Plan plan) {
        return !Collections.disjoint(files(plan.project()), plan.selection().paths(Format.CML));
    }

    /**
     * What a change does to findings that rest on monikers. An edit to one manifest below the root can move any other.
     *
     * @param dataFiles lists the files that monikers are compared with; without any there are no such findings
     */
    public static Affected affectedBy(FileChange change, Function<Project, List<Path>> dataFiles) {
        if (dataFiles.apply(change.before()).isEmpty()
                && dataFiles.apply(change.after()).isEmpty()) {
            return Affected.NOTHING;
        } else if (!change.isComponentEdit()) {
            return Affected.everythingIf(change.mayBeInput());
        }
        Set<Path> before = files(change.before());
        Set<Path> after = files(change.after());
        if (before.equals(after) && !after.contains(change.path())) {
            return Affected.NOTHING;
        }
        after.addAll(before);
        return Affected.only(after);
    }

    private static Set<Path> files(Project project) {
        return Components.INCLUDES.filesOf(project, manifests(project));
    }

    /** Tests have a {@code root.cml} too, so it must be where Fuchsia keeps it, or be listed by a bundle. */
    private static Optional<Path> findRoot(Project project) {
        String usual = Table.ASSEMBLED_REALMS.required(NAME).text("base");
        BuildGraph build = BuildGraph.of(project);
        Stream<Path> listed = Assembly.realms(project).values().stream()
                .filter(realm -> realm.packageName().equals(NAME)
                        && realm.component().equals(NAME)
                        && build.isListedAsShard(realm.main()))
                .map(MergedRealm::main);
        Stream<Path> inPlace = Inventory.of(project, Format.CML).stream()
                .filter(file -> file.endsWith(usual))
                .sorted(Comparator.comparing(Path::getNameCount));
        return Stream.concat(listed, inPlace).findFirst();
    }

    private static Set<Path> findManifests(Project project) {
        Set<Path> found = new TreeSet<>();
        for (Deque<Path> pending =
                        new ArrayDeque<>(project.ask(ROOT, true).stream().toList());
                !pending.isEmpty(); ) {
            Path manifest = pending.remove();
            if (found.add(manifest)) {
                RouteFacts.realms(project)
                        .childrenOf(manifest)
                        .values()
                        .forEach(child -> pending.add(child.manifest()));
            }
        }
        return found;
    }
}
