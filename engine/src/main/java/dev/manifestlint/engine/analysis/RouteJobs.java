package dev.manifestlint.engine.analysis;

import dev.manifestlint.engine.project.Project;
import dev.manifestlint.engine.project.realm.Realms;
import dev.manifestlint.engine.read.RuleSet;
import dev.manifestlint.engine.read.Unit;
import dev.manifestlint.engine.read.cml.Components;
import dev.manifestlint.engine.rule.RuleBook;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Plans the route checks: one unit for each family of manifests around the named files. */
public final class RouteJobs {
    private RouteJobs() {}

    public static List<Job> plan(Project project, Components components, List<Path> named, RuleBook rules) {
        Set<Path> focus = new TreeSet<>(named);
        focus.addAll(components.includes().includersOf(named));
        Realms realms = new Realms(project, components, named);
        List<Job> jobs = new ArrayList<>();
        for (Set<Path> family : realms.families(realms.around(focus))) {
            Path first = family.iterator().next();
            if (family.size() > 1) {
                rules.preload(RuleSet.ROUTES);
            }
            jobs.add(new Job(
                    first,
                    () -> family.size() == 1 && !realms.routesAlone(first)
                            ? List.of()
                            : List.of(new Unit(
                                    RuleSet.ROUTES,
                                    components.get(first).manifest().file(),
                                    realms.factsOf(family, focus),
                                    true))));
        }
        return jobs;
    }
}
