package dev.manifestlint.engine.input.routes;

import dev.manifestlint.dialect.Dialect;
import dev.manifestlint.engine.base.Query;
import dev.manifestlint.engine.input.build.Packaging;
import dev.manifestlint.engine.input.cml.Component;
import dev.manifestlint.engine.input.cml.Components;
import dev.manifestlint.engine.platform.DriverCollections;
import dev.manifestlint.engine.platform.PlatformRealm;
import dev.manifestlint.engine.platform.SdkShard;
import dev.manifestlint.engine.project.Project;
import dev.manifestlint.engine.syntax.ObjectNode;
import dev.manifestlint.fact.route.InDriverCollections;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tells drivers from other manifests, and says which collections they may run in. */
public final class Drivers {
    /** Only syntax is read, since every manifest of a project may be asked about. */
    private static final Query<Project, Path, Boolean> NAMES_RUNNER =
            Query.derived((project, file) -> project.document(file).root() instanceof ObjectNode root
                    && ((root.get("program") instanceof ObjectNode program
                                    && DriverCollections.runner().equals(program.text("runner")))
                            || root.stringsOf("include").stream().anyMatch(include -> setsRunner(include.value()))));

    private Drivers() {}

    public static boolean isDriver(Project project, Path manifest) {
        return project.settings().dialect() != Dialect.V2021
                && Components.INCLUDES.membersOf(project, manifest).stream()
                        .anyMatch(file -> project.ask(NAMES_RUNNER, file));
    }

    /** None for a driver that is built for tests, since those start it in realms of their own. */
    static List<PlatformRealm> collectionsOf(Project project, Path driver) {
        Packaging build = Packaging.of(project, driver);
        return build.forTests() ? List.of() : DriverCollections.forSets(build.driverSets());
    }

    /**
     * Null unless it is a driver of today that only the platform starts. Those of 2021 had the same runner, but other collections.
     */
    static @Nullable InDriverCollections of(Project project, Path path, Component component, Placement placement) {
        if (component.manifest().fragment() || component.lacksAShard() || !isDriver(project, path)) {
            return null;
        } else if (placement.configured()) {
            return new InDriverCollections(
                    component.manifest(),
                    placement.collections().stream()
                            .map(DriverCollections::inProject)
                            .toList());
        } else if (placement.hasStaticParent()
                || (placement.collections().isEmpty() && !TestSetups.isRecent(component))) {
            return null;
        }
        List<PlatformRealm> collections =
                collectionsOf(project, path).stream().map(placement::asDeclared).toList();
        return collections.isEmpty() ? null : new InDriverCollections(component.manifest(), collections);
    }

    private static boolean setsRunner(String include) {
        SdkShard shard = SdkShard.named(include);
        return shard != null
                && shard.lines("sets", Dialect.ANY).contains("program runner " + DriverCollections.runner());
    }
}
