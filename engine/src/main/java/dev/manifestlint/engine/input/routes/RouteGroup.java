package dev.manifestlint.engine.input.routes;

import dev.manifestlint.engine.base.Query;
import dev.manifestlint.engine.input.cmx.LegacyComponents;
import dev.manifestlint.engine.project.Project;
import dev.manifestlint.engine.project.Rules;
import dev.manifestlint.engine.project.Target;
import dev.manifestlint.engine.project.Unit;
import dev.manifestlint.source.Format;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Set;

/** Manifests whose routes meet: a family of CML, or one manifest of another format. */
public record RouteGroup(Set<Path> members, Format format, Rules rules) {
    public static final Query<Project, RouteGroup, Routing> ROUTING =
            Query.derived((project, group) -> group.follow(project));

    /** The object that a group's routes are made from. Two snapshots in which they are the same share that object. */
    public static final Query<Project, RouteGroup, Object> BASIS = Query.derived((project, group) ->
            group.format == Format.CML ? ReachFacts.of(project, group.members) : project.ask(ROUTING, group));

    /** The groups that some manifests of one format belong to. */
    public static List<RouteGroup> around(Project project, Collection<Path> focus, Format format, Rules rules) {
        if (format != Format.CML || focus.isEmpty()) {
            return focus.stream()
                    .map(path -> new RouteGroup(Set.of(path), format, rules))
                    .toList();
        }
        Realms realms = RouteFacts.realms(project);
        return realms.families(realms.around(focus)).stream()
                .map(members -> new RouteGroup(members, format, rules))
                .toList();
    }

    Target first() {
        return new Target(members.iterator().next(), format);
    }

    private Routing follow(Project project) {
        if (format != Format.CML) {
            return SandboxRoutes.of(project, LegacyComponents.get(project, first()));
        }
        Unit unit = ReachFacts.of(project, members);
        rules.preload(RoutesKind.RULES);
        return FinishedRoutes.of(project, unit, rules.derive(unit));
    }
}
