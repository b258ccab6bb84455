package dev.manifestlint.engine.analysis;

import dev.manifestlint.engine.base.Query;
import dev.manifestlint.engine.input.include.Includers;
import dev.manifestlint.engine.input.routes.ComponentManifests;
import dev.manifestlint.engine.input.routes.RestrictionFacts;
import dev.manifestlint.engine.project.Job;
import dev.manifestlint.engine.project.Project;
import dev.manifestlint.engine.project.RuleSet;
import dev.manifestlint.engine.project.Selection;
import dev.manifestlint.engine.project.Target;
import dev.manifestlint.engine.project.Unit;
import dev.manifestlint.engine.rule.RuleBook;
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
import java.util.TreeSet;

/** The reading that only {@code restrict} and custom rules about routes need. */
final class RouteJobs {
    private static final Query<Project, Reach.RouteGroup, List<Unit>> RESTRICTED =
            Query.derived((project, group) -> RestrictionFacts.on(project, Reach.routingOf(project, group)));

    /** For each member, its own facts and the routes that it is the user of. */
    private static final Query<Project, Reach.RouteGroup, Map<Path, Unit>> ROUTED = Query.derived((project, group) -> {
        Map<Path, Unit> units = new LinkedHashMap<>();
        for (Path member : group.members()) {
            Target target = new Target(member, group.format());
            units.put(
                    member,
                    new Unit(
                            RuleSet.ROUTED_MANIFEST,
                            ComponentManifests.treeOf(project, target)
                                    .manifest()
                                    .file(),
                            new ArrayList<>(
                                    Readers.unitsOf(project, target).get(0).facts())));
        }
        for (Route route : Reach.routingOf(project, group).routes()) {
            Objects.requireNonNull(units.get(route.user().file().location()))
                    .facts()
                    .add(route);
        }
        return units;
    });

    private RouteJobs() {}

    static List<Job> of(Project project, Selection selection, RuleBook rules) {
        List<Job> jobs = new ArrayList<>(forEntries(project, selection));
        ComponentManifests.FORMATS.forEach(format -> jobs.addAll(around(project, selection, format, rules)));
        return jobs;
    }

    /** For the manifests of one format that were named, or that include one that was. */
    private static List<Job> around(Project project, Selection selection, Format format, RuleBook rules) {
        List<Job> jobs = new ArrayList<>();
        Set<Path> named = new HashSet<>(selection.paths(format));
        Set<Path> focus = new TreeSet<>(named);
        if (format == Format.CML || format == Format.CMX) {
            focus.addAll(Includers.of(project, format, named));
        }
        for (Reach.RouteGroup group : Reach.groupsAround(project, focus, format, rules)) {
            if (!project.settings().restrictions().isEmpty()) {
                jobs.add(new Job(group.first().path(), true, () -> project.ask(RESTRICTED, group)));
            }
            for (Path member : rules.hasRulesAboutRoutes() ? group.members() : Set.<Path>of()) {
                jobs.add(new Job(
                        member,
                        !named.contains(member),
                        () -> List.of(Objects.requireNonNull(
                                project.ask(ROUTED, group).get(member)))));
            }
        }
        return jobs;
    }

    /** Only a check of the whole project can tell that a restriction matches nothing. */
    private static List<Job> forEntries(Project project, Selection selection) {
        List<Restriction> restrictions = project.settings().restrictions();
        return restrictions.isEmpty() || !selection.covers(project.settings().sourceRoot())
                ? List.of()
                : List.of(new Job(
                        restrictions.get(0).span().file().location(), false, () -> RestrictionFacts.entries(project)));
    }
}
