package dev.manifestlint.feature.audit;

import dev.manifestlint.engine.analysis.Analysis;
import dev.manifestlint.engine.input.routes.Routing;
import dev.manifestlint.fact.route.Outlet;
import dev.manifestlint.fact.route.Privileges;
import dev.manifestlint.fact.route.Restriction;
import dev.manifestlint.fact.route.Route;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * A privileged or restricted capability, with the audited components that reach it.
 *
 * @param users one route for each component and each name that it arrives under
 * @param outlets where it is offered to components that the project does not show
 */
public record Privilege(String type, String name, List<Route> users, List<Outlet> outlets) {
    /** Sorted by type and name. */
    public static List<Privilege> in(Analysis analysis) {
        Set<Path> audited = new HashSet<>();
        analysis.selection().targets().forEach(target -> audited.add(target.path()));
        List<Restriction> restrictions = analysis.project().settings().restrictions();
        Map<String, Privilege> found = new TreeMap<>();
        Function<Route, List<Privilege>> privilegesOn = route -> route.reaches()
                        && audited.contains(route.user().file().location())
                ? Privileges.on(route, restrictions).stream()
                        .map(name -> found.computeIfAbsent(
                                route.type() + " " + name,
                                unused -> new Privilege(route.type(), name, new ArrayList<>(), new ArrayList<>())))
                        .toList()
                : List.of();
        Routing routing = analysis.reach().all();
        routing.routes().forEach(route -> privilegesOn.apply(route).forEach(each -> each.users.add(route)));
        for (Outlet outlet : routing.outlets()) {
            if (!outlet.upward()) {
                privilegesOn.apply(outlet.route()).forEach(each -> each.outlets.add(outlet));
            }
        }
        found.values().forEach(Privilege::tidy);
        return List.copyOf(found.values());
    }

    private void tidy() {
        Set<List<Object>> seen = new HashSet<>();
        Comparator<Route> inOrder =
                Comparator.comparing(Route::span).thenComparing(Route::name).thenComparing(Route::outcome);
        users.sort(inOrder);
        users.removeIf(route -> !seen.add(List.of(route.user(), route.name())));
        outlets.sort(Comparator.comparing(Outlet::route, inOrder).thenComparing(Outlet::to));
        outlets.removeIf(outlet ->
                !seen.add(List.of(outlet.route().user(), outlet.route().name(), outlet.to())));
    }
}
