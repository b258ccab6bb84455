package dev.manifestlint.feature.impact;

import dev.manifestlint.engine.analysis.BaseRevision;
import dev.manifestlint.engine.analysis.Reach;
import dev.manifestlint.engine.analysis.Snapshot;
import dev.manifestlint.engine.input.routes.Routing;
import dev.manifestlint.fact.route.Route;
import dev.manifestlint.finding.Place;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;

/**
 * What the edits between two snapshots grant and take away.
 *
 * @param revision the base revision, as the user named it
 * @param changes privileged gains first
 * @param unread the places that kept something from being compared
 * @param mayHideGains whether an edited file no longer parses
 * @param excluded how many changes the configuration keeps out
 */
public record Impact(String revision, List<Change> changes, List<Place> unread, boolean mayHideGains, int excluded) {
    /** One capability that a component uses, or offers to components that are not in the project. */
    private record Holding(String path, String receivers, String type, String name) {}

    /** During a merge there is a base for each side, and a change counts only if it is new to all of them. */
    public static Impact since(String revision, List<BaseRevision> bases, Snapshot present) {
        Impact first = between(revision, bases.get(0), present);
        List<Change> changes = new ArrayList<>(first.changes);
        boolean mayHideGains = first.mayHideGains;
        for (BaseRevision base : bases.subList(1, bases.size())) {
            Impact other = between(revision, base, present);
            Set<List<Object>> alsoNew =
                    other.changes.stream().map(Impact::identityOf).collect(Collectors.toSet());
            changes.removeIf(change -> !alsoNew.contains(identityOf(change)));
            mayHideGains &= other.mayHideGains;
        }
        return new Impact(revision, changes, first.unread, mayHideGains, first.excluded);
    }

    private static List<Object> identityOf(Change change) {
        return List.of(
                change.path(),
                change.receivers(),
                change.route().type(),
                change.route().name(),
                change.widens());
    }

    private static Impact between(String revision, BaseRevision base, Snapshot present) {
        Reach now = present.reach();
        Reach then = base.snapshot().reach();
        ManifestPairs versions = new ManifestPairs(then, now, base.formerPaths());
        Map<Holding, List<Route>> after = holdings(now.apartFrom(then), versions);
        Map<Holding, List<Route>> before = holdings(then.apartFrom(now), versions);
        UncomparableRoutes uncomparable = new UncomparableRoutes(versions, base.differences());
        Causes causes = new Causes(versions);

        List<Change> changes = new ArrayList<>();
        Set<Holding> holdings = new HashSet<>(after.keySet());
        holdings.addAll(before.keySet());
        for (Holding holding : holdings) {
            List<Route> old = before.getOrDefault(holding, List.of());
            List<Route> fresh = after.getOrDefault(holding, List.of());
            if (!uncomparable.hides(old, fresh)) {
                changes.addAll(
                        new RouteComparison(holding.path(), holding.receivers(), old, fresh, versions).changes(causes));
            }
        }
        int all = changes.size();
        changes.removeIf(change -> present.settings().excludes().matches(change.path()));
        changes.sort(Change.IN_ORDER);
        return new Impact(revision, changes, uncomparable.places(), uncomparable.mayHideGains(), all - changes.size());
    }

    private static Map<Holding, List<Route>> holdings(Routing routing, ManifestPairs versions) {
        Map<Holding, List<Route>> holdings = new HashMap<>();
        BiConsumer<Route, String> add = (route, receivers) -> holdings.computeIfAbsent(
                        new Holding(versions.pathNow(route.user()), receivers, route.type(), route.name()),
                        unused -> new ArrayList<>())
                .add(route);
        routing.routes().forEach(route -> add.accept(route, ""));
        // An expose grants nothing until a parent offers it on.
        routing.outlets().stream()
                .filter(outlet -> !outlet.upward())
                .forEach(outlet -> add.accept(outlet.route(), outlet.to()));
        return holdings;
    }

    public boolean widens() {
        return changes.stream().anyMatch(Change::widens);
    }
}
