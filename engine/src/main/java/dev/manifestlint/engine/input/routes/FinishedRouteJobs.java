package dev.manifestlint.engine.input.routes;

import dev.manifestlint.engine.base.Query;
import dev.manifestlint.engine.project.Plan;
import dev.manifestlint.engine.project.Project;
import dev.manifestlint.engine.project.Target;
import dev.manifestlint.engine.project.Unit;
import dev.manifestlint.fact.route.Restriction;
import dev.manifestlint.fact.route.Route;
import dev.manifestlint.source.Format;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;

/** The reading that only {@code restrict} and custom rules about routes need. */
final class FinishedRouteJobs {
    private static final Query<Project, RouteGroup, List<Unit>> RESTRICTED =
            Query.derived((project, group) -> RestrictionFacts.on(project, project.ask(RouteGroup.ROUTING, group)));

    /** For each member, its own facts and the routes that it is the user of. */
    private static final Query<Project, RouteGroup, Map<Path, Unit>> ROUTED = Query.derived((project, group) -> {
        Map<Path, Unit> units = new LinkedHashMap<>();
        for (Path member : group.members()) {
            Target target = new Target(member, group.format());
            units.put(
                    member,
                    new Unit(
                            RoutesKind.ROUTED_MANIFEST_RULES,
                            ComponentManifests.treeOf(project, target)
                                    .manifest()
                                    .file(),
                            new ArrayList<>(project.factsOf(target))));
        }
        for (Route route : project.ask(RouteGroup.ROUTING, group).routes()) {
            Objects.requireNonNull(units.get(route.user().file().location()))
                    .facts()
                    .add(route);
        }
        return units;
    });

    private FinishedRouteJobs() {}

    static void addTo(Plan plan) {
        Project project = plan.project();
        List<Restriction> restrictions = project.settings().restrictions();
        // Only a check of the whole project can tell that a restriction matches nothing.
        if (!restrictions.isEmpty()
                && plan.selection().covers(project.settings().sourceRoot())) {
            plan.check(restrictions.get(0).span().file().location(), () -> RestrictionFacts.entries(project));
        }
        if (!restrictions.isEmpty() || plan.rules().hasCustomRulesFor(RoutesKind.ROUTED_MANIFEST_RULES)) {
            ComponentManifests.FORMATS.forEach(format -> addTo(plan, format));
        }
    }

    private static void addTo(Plan plan, Format format) {
        Project project = plan.project();
        Set<Path> named = new HashSet<>(plan.selection().paths(format));
        for (RouteGroup group : RouteGroup.around(project, RoutesKind.focusOf(plan, format), format, plan.rules())) {
            if (!project.settings().restrictions().isEmpty()) {
                plan.context(group.first().path(), () -> project.ask(RESTRICTED, group));
            }
            for (Path member : plan.rules().hasCustomRulesFor(RoutesKind.ROUTED_MANIFEST_RULES)
                    ? group.members()
                    : Set.<Path>of()) {
                Supplier<List<Unit>> reading = () -> List.of(
                        Objects.requireNonNull(project.ask(ROUTED, group).get(member)));
                if (named.contains(member)) {
                    plan.check(member, reading);
                } else {
                    plan.context(member, reading);
                }
            }
        }
    }
}
