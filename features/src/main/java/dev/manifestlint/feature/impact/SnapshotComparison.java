package dev.manifestlint.feature.impact;

import dev.manifestlint.engine.analysis.BaseRevision;
import dev.manifestlint.engine.analysis.Reach;
import dev.manifestlint.engine.analysis.Snapshot;
import dev.manifestlint.engine.input.routes.Routing;
import dev.manifestlint.fact.cml.Instance;
import dev.manifestlint.fact.route.Ending;
import dev.manifestlint.fact.route.Outlet;
import dev.manifestlint.fact.route.Route;
import dev.manifestlint.finding.Place;
import dev.manifestlint.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Compares what each component reaches in a base revision and now. */
final class SnapshotComparison {
    /** The routes of one holding in both snapshots. {@code receiver} is the later declaration of who is handed it. */
    private static final class Versions {
        private final List<Route> before = new ArrayList<>();
        private final List<Route> after = new ArrayList<>();
        private @Nullable Instance receiver;
    }

    private final ManifestPairs versions;
    private final Hierarchy hierarchy;
    private final UncomparableRoutes uncomparable;
    private final Causes causes;
    private final Map<Holding, Versions> holdings = new HashMap<>();
    private final Set<String> abridged = new HashSet<>();

    SnapshotComparison(BaseRevision base, Snapshot present) {
        Reach now = present.reach();
        Reach then = base.snapshot().reach();
        Routing after = now.apartFrom(then);
        Routing before = then.apartFrom(now);
        versions = new ManifestPairs(then, now, base.formerPaths());
        hierarchy = new Hierarchy(versions, before.links(), after.links());
        uncomparable = new UncomparableRoutes(versions, base.differences());
        causes = new Causes(versions);
        add(before, each -> each.before);
        add(after, each -> each.after);
    }

    private void add(Routing routing, Function<Versions, List<Route>> side) {
        routing.abridged().forEach(user -> abridged.add(versions.pathNow(user)));
        routing.routes().forEach(route -> side.apply(holdingOf(route, "", null)).add(route));
        for (Outlet outlet : routing.outlets()) {
            // An expose grants nothing until a parent offers it on.
            if (!outlet.upward()) {
                side.apply(holdingOf(outlet.route(), outlet.to(), outlet.receiver()))
                        .add(outlet.route());
            }
        }
    }

    private Versions holdingOf(Route route, String receivers, @Nullable Instance receiver) {
        Holding holding = new Holding(
                versions.pathNow(route.user()), receivers, Hierarchy.urlOf(receiver), route.type(), route.name());
        Versions found = holdings.computeIfAbsent(holding, unused -> new Versions());
        found.receiver = receiver;
        return found;
    }

    Impact impact(String revision) {
        List<Change> changes = new ArrayList<>();
        holdings.forEach((holding, routes) -> {
            if (!uncomparable.hides(routes.before, routes.after) && !changesOnlyWhatIsKnown(routes)) {
                noteLimits(holding, routes);
                changes.addAll(new RouteComparison(holding, routes.before, routes.after, versions, hierarchy)
                        .changes(() -> causesOf(routes)));
            }
        });
        int all = changes.size();
        changes.removeIf(change -> versions.isExcluded(change.path()));
        changes.sort(Change.IN_ORDER);
        return new Impact(revision, changes, uncomparable.places(), all - changes.size());
    }

    private List<Change.Cause> causesOf(Versions routes) {
        List<Change.Cause> edits = causes.of(routes.before, routes.after, routes.receiver);
        return edits.isEmpty() ? causes.relocations(routes.before, routes.after) : edits;
    }

    /** A child is handed no more or less because its manifest has come into the project, or been deleted from it. Nor are the members of a collection. */
    private boolean changesOnlyWhatIsKnown(Versions routes) {
        Instance receiver = routes.receiver;
        if (receiver == null) {
            return false;
        } else if (routes.after.isEmpty()) {
            return causes.of(routes.before, routes.after, receiver).isEmpty();
        }
        return routes.before.isEmpty()
                && hierarchy.hasLostManifest(receiver)
                && routes.after.stream().allMatch(this::isUntouched);
    }

    private boolean isUntouched(Route route) {
        return !causes.passesEditedManifest(route)
                && route.links().stream().map(hierarchy::slotOf).allMatch(hierarchy::existed);
    }

    /** Notes the edits that lie on routes which are not listed in full, or that change what is not compared. */
    private void noteLimits(Holding holding, Versions routes) {
        for (Route route : routes.after) {
            if (route.ending().cause() == Ending.Cause.TOO_DEEP) {
                uncomparable.noteIfAnythingChanged(
                        holding.path(), route.ending().place());
            }
        }
        if (routes.after.stream().noneMatch(Route::reaches)) {
            return;
        }
        Span use = routes.after.get(0).span();
        if (abridged.contains(holding.path()) && !causesOf(routes).isEmpty()) {
            uncomparable.note(holding.path(), new Place(use, "has too many routes for its instances to be compared"));
        }
        if (causes.dropsFilter(routes.before, routes.after)) {
            String label = "gets `" + holding.name()
                    + "` through a filter or scope that has changed, and those are not compared";
            uncomparable.note(holding.path(), new Place(use, label));
        }
    }
}
