package dev.manifestlint.engine.analysis;

import dev.manifestlint.engine.base.Query;
import dev.manifestlint.engine.input.cmx.LegacyComponents;
import dev.manifestlint.engine.input.routes.FinishedRoutes;
import dev.manifestlint.engine.input.routes.Manifests;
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
    record Circle(Set<Path> members, Format format, RuleBook rules) {
        Target first() {
            return new Target(members.iterator().next(), format);
        }
    }

    /** The very object that a circle's routes are made from, which another snapshot shares if they are the same there. */
    private static final Query<Project, Circle, Object> BASIS = Query.derived((project, circle) ->
            circle.format() == Format.CML ? ReachFacts.of(project, circle.members()) : routingOf(project, circle));

    private static final Query<Project, Circle, Routing> ROUTING = Query.derived(Reach::follow);

    private final Project project;
    private final List<Target> manifests = new ArrayList<>();
    private final List<Circle> circles = new ArrayList<>();

    Reach(Project project, Selection selection, RuleBook rules) {
        this.project = project;
        selection.targets().stream()
                .filter(target -> Manifests.FORMATS.contains(target.format()))
                .forEach(manifests::add);
        for (Path excluded : selection.excluded()) {
            Format format = Format.byName(excluded);
            if (format != null && Manifests.FORMATS.contains(format)) {
                manifests.add(new Target(excluded, format));
            }
        }
        for (Format format : Manifests.FORMATS) {
            circles.addAll(circlesAround(
                    project,
                    manifests.stream()
                            .filter(each -> each.format() == format)
                            .map(Target::path)
                            .toList(),
                    format,
                    rules));
        }
    }

    static List<Circle> circlesAround(Project project, Collection<Path> focus, Format format, RuleBook rules) {
        if (format != Format.CML || focus.isEmpty()) {
            return focus.stream()
                    .map(path -> new Circle(Set.of(path), format, rules))
                    .toList();
        }
        Realms realms = RouteFacts.realms(project);
        return realms.families(realms.around(focus)).stream()
                .map(members -> new Circle(members, format, rules))
                .toList();
    }

    static Routing routingOf(Project project, Circle circle) {
        return project.ask(ROUTING, circle);
    }

    private static Routing follow(Project project, Circle circle) {
        if (circle.format() != Format.CML) {
            return SandboxRoutes.of(project, LegacyComponents.get(project, circle.first()));
        }
        Unit unit = ReachFacts.of(project, circle.members());
        circle.rules().preload(RuleSet.ROUTES);
        return FinishedRoutes.of(project, unit, circle.rules().derive(unit));
    }

    public Project project() {
        return project;
    }

    /** The files that can ask for a capability, shards and excluded files among them. */
    public List<Target> manifests() {
        return Collections.unmodifiableList(manifests);
    }

    public Routing all() {
        return Routing.joined(project.askAll(ROUTING, circles));
    }

    /** Leaves out the routes that are sure to be the same in another snapshot, without following them. */
    public Routing apartFrom(Reach other) {
        Iterator<Object> bases = project.askAll(BASIS, circles).iterator();
        Map<Circle, Object> theirs = new HashMap<>();
        Iterator<Circle> each = other.circles.iterator();
        other.project.askAll(BASIS, other.circles).forEach(basis -> theirs.put(each.next(), basis));
        List<Circle> differing = new ArrayList<>();
        for (Circle circle : circles) {
            if (theirs.get(circle) != bases.next()) {
                differing.add(circle);
            }
        }
        return Routing.joined(project.askAll(ROUTING, differing));
    }
}
