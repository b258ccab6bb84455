package dev.manifestlint.engine.analysis;

import dev.manifestlint.engine.base.Query;
import dev.manifestlint.engine.input.cmx.LegacyComponents;
import dev.manifestlint.engine.input.routes.ComponentManifests;
import dev.manifestlint.engine.input.routes.FinishedRoutes;
import dev.manifestlint.engine.input.routes.ReachFacts;
import dev.manifestlint.engine.input.routes.Realms;
import dev.manifestlint.engine.input.routes.RouteFacts;
import dev.manifestlint.engine.input.routes.Routing;
import dev.manifestlint.engine.input.routes.SandboxRoutes;
import dev.manifestlint.engine.project.Project;
import dev.manifestlint.engine.project.RuleSet;
import dev.manifestlint.engine.project.Selection;
import dev.manifestlint.engine.project.Target;
import dev.manifestlint.engine.project.Unit;
import dev.manifestlint.engine.rule.RuleBook;
import dev.manifestlint.source.Format;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The finished routes of a whole project. Those of a family are followed when they are first asked for, and remembered
 * until a change reaches it.
 */
public final class Reach {
    /** Manifests whose routes meet: a family of CML, or one manifest of another format. */
    record RouteGroup(Set<Path> members, Format format, RuleBook rules) {
        Target first() {
            return new Target(members.iterator().next(), format);
        }
    }

    /** The very object that a group's routes are made from, which another snapshot shares if they are the same there. */
    private static final Query<Project, RouteGroup, Object> BASIS = Query.derived((project, group) ->
            group.format() == Format.CML ? ReachFacts.of(project, group.members()) : routingOf(project, group));

    private static final Query<Project, RouteGroup, Routing> ROUTING = Query.derived(Reach::follow);

    private final Project project;
    private final List<Target> manifests = new ArrayList<>();
    private final List<RouteGroup> groups = new ArrayList<>();

    Reach(Project project, Selection selection, RuleBook rules) {
        this.project = project;
        selection.targets().stream()
                .filter(target -> ComponentManifests.FORMATS.contains(target.format()))
                .forEach(manifests::add);
        for (Path excluded : selection.excluded()) {
            Format format = Format.byName(excluded);
            if (format != null && ComponentManifests.FORMATS.contains(format)) {
                manifests.add(new Target(excluded, format));
            }
        }
        for (Format format : ComponentManifests.FORMATS) {
            groups.addAll(groupsAround(
                    project,
                    manifests.stream()
                            .filter(each -> each.format() == format)
                            .map(Target::path)
                            .toList(),
                    format,
                    rules));
        }
    }

    static List<RouteGroup> groupsAround(Project project, Collection<Path> focus, Format format, RuleBook rules) {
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

    static Routing routingOf(Project project, RouteGroup group) {
        return project.ask(ROUTING, group);
    }

    private static Routing follow(Project project, RouteGroup group) {
        if (group.format() != Format.CML) {
            return SandboxRoutes.of(project, LegacyComponents.get(project, group.first()));
        }
        Unit unit = ReachFacts.of(project, group.members());
        group.rules().preload(RuleSet.ROUTES);
        return FinishedRoutes.of(project, unit, group.rules().derive(unit));
    }

    public Project project() {
        return project;
    }

    /** The files that can ask for a capability, shards and excluded files among them. */
    public List<Target> manifests() {
        return Collections.unmodifiableList(manifests);
    }

    public Routing all() {
        return Routing.joined(project.askAll(ROUTING, groups));
    }

    /** Leaves out the routes that are sure to be the same in another snapshot, without following them. */
    public Routing apartFrom(Reach other) {
        Iterator<Object> bases = project.askAll(BASIS, groups).iterator();
        Map<RouteGroup, Object> theirs = new HashMap<>();
        Iterator<RouteGroup> each = other.groups.iterator();
        other.project.askAll(BASIS, other.groups).forEach(basis -> theirs.put(each.next(), basis));
        List<RouteGroup> differing = new ArrayList<>();
        for (RouteGroup group : groups) {
            if (theirs.get(group) != bases.next()) {
                differing.add(group);
            }
        }
        return Routing.joined(project.askAll(ROUTING, differing));
    }
}
