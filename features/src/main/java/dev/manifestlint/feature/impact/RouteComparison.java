package dev.manifestlint.feature.impact;

import dev.manifestlint.fact.Manifest;
import dev.manifestlint.fact.cml.CapabilityType;
import dev.manifestlint.fact.cml.Rights;
import dev.manifestlint.fact.route.Link;
import dev.manifestlint.fact.route.Privileges;
import dev.manifestlint.fact.route.Restriction;
import dev.manifestlint.fact.route.Route;
import dev.manifestlint.feature.impact.Change.Aspect;
import dev.manifestlint.feature.impact.Change.Kind;
import dev.manifestlint.finding.Place;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The routes of one capability of one component, before and after. */
final class RouteComparison {
    /**
     * Every program needs a runner and every child a resolver, so needing one is no gain. Only their routes are
     * compared.
     */
    private static final Set<String> ALWAYS_NEEDED = Set.of(CapabilityType.RUNNER.key(), CapabilityType.RESOLVER.key());

    private record Difference(
            Kind kind, Aspect aspect, List<Route> routes, String before, String after, boolean widens) {}

    private final String path;
    private final String receivers;
    private final List<Route> before;
    private final List<Route> after;
    private final List<Route> reached;
    private final List<Route> reaching;
    private final ManifestPairs versions;
    private final List<Restriction> restrictions;
    private final List<Difference> differences = new ArrayList<>();

    RouteComparison(String path, String receivers, List<Route> before, List<Route> after, ManifestPairs versions) {
        this.path = path;
        this.receivers = receivers;
        this.before = before;
        this.after = after;
        this.reached = before.stream().filter(Route::reaches).toList();
        this.reaching = after.stream().filter(Route::reaches).toList();
        this.versions = versions;
        this.restrictions = versions.side(true).project().settings().restrictions();
    }

    List<Change> changes(Causes causes) {
        compare();
        List<Change.Cause> edits = differences.isEmpty() ? List.of() : causes.of(before, after);
        // A child's manifest that comes into the project, or goes, changes only what is known of the child.
        if (differences.isEmpty() || (edits.isEmpty() && !receivers.isEmpty())) {
            return List.of();
        }
        List<Change.Cause> why = edits.isEmpty() ? causes.relocations(before, after) : edits;
        return differences.stream()
                .map(each -> new Change(
                        each.kind(),
                        each.aspect(),
                        path,
                        receivers,
                        each.routes(),
                        each.before(),
                        each.after(),
                        each.widens(),
                        Privileges.on(each.routes().get(0), restrictions).stream()
                                .findFirst()
                                .orElse(null),
                        why))
                .toList();
    }

    private void compare() {
        if (before.isEmpty() || after.isEmpty()) {
            List<Route> only = new ArrayList<>(before.isEmpty() ? reaching : reached);
            only.removeIf(route ->
                    ALWAYS_NEEDED.contains(route.type()) || (receivers.isEmpty() && route.provider() == route.user()));
            if (!only.isEmpty()) {
                add(before.isEmpty() ? Kind.GAINED : Kind.LOST, Aspect.REQUEST, mostRelevantFirst(only));
            }
        } else if (ALWAYS_NEEDED.contains(after.get(0).type())
                && !collect(before, RouteComparison::formOf).equals(collect(after, RouteComparison::formOf))) {
            // A runner that moves between `use` and `program` takes another kind of route, which cannot be compared.
            return;
        } else if (reached.isEmpty()) {
            List<Route> mended =
                    reaching.stream().filter(this::getsPastOldBreaks).toList();
            if (!mended.isEmpty()) {
                add(Kind.GAINED, Aspect.ROUTE, mostRelevantFirst(mended));
            }
        } else if (reaching.isEmpty()) {
            differences.add(new Difference(
                    Kind.LOST, Aspect.ROUTE, mostRelevantFirst(reached), "", fault(after.get(0)), false));
        } else {
            compareProviders();
            compareInstances();
            compareRights();
            compareFolders();
        }
    }

    private static String formOf(Route route) {
        return route.hops().get(0).section();
    }

    private void add(Kind kind, Aspect aspect, List<Route> routes) {
        differences.add(new Difference(kind, aspect, routes, "", "", kind == Kind.GAINED));
    }

    private void change(Aspect aspect, List<Route> routes, String old, String fresh, boolean widens) {
        differences.add(new Difference(Kind.CHANGED, aspect, routes, old, fresh, widens));
    }

    /** A broken route that becomes unknown counts as mended only if it has a hop that it did not have before. */
    private boolean getsPastOldBreaks(Route route) {
        List<String> hops = labelsOf(route);
        return route.outcome() != Route.Outcome.UNKNOWN
                || before.stream().map(this::labelsOf).noneMatch(old -> old.containsAll(hops));
    }

    private List<String> labelsOf(Route route) {
        return route.hops().stream()
                .map(hop -> versions.pathNow(hop.manifest()) + " " + hop.label())
                .toList();
    }

    /** Replacing a provider is no gain. Adding one is, and so is routing another capability under the old name. */
    private void compareProviders() {
        Set<String> old = collect(reached, this::sourceOf);
        Set<String> fresh = collect(reaching, this::sourceOf);
        if (!old.equals(fresh)) {
            Set<String> names = new HashSet<>();
            reached.forEach(route -> names.addAll(route.names()));
            List<Route> added = reaching.stream()
                    .filter(route -> !old.contains(sourceOf(route)))
                    .toList();
            boolean widens =
                    fresh.containsAll(old) || added.stream().anyMatch(route -> !names.contains(route.sourceName()));
            change(
                    Aspect.PROVIDER,
                    mostRelevantFirst(added.isEmpty() ? reaching : added),
                    String.join(", ", old),
                    String.join(", ", fresh),
                    widens && !ALWAYS_NEEDED.contains(reaching.get(0).type()));
        }
    }

    private String sourceOf(Route route) {
        return route.ending().describe(versions::pathNow)
                + (route.sourceName().equals(route.name()) ? "" : " (" + route.sourceName() + ")");
    }

    /** A component with several parents can gain or lose it under one of them alone. */
    private void compareInstances() {
        Map<List<String>, Route> failed = failuresIn(before);
        Map<List<String>, Route> failing = failuresIn(after);
        failed.forEach((parents, old) -> {
            Route mended = failing.containsKey(parents) ? null : workingUnder(parents, reaching);
            if (mended != null && workingUnder(parents, reached) == null && getsPastOldBreaks(mended)) {
                change(
                        Aspect.ROUTE,
                        List.of(mended),
                        "broken under " + last(parents),
                        "works under " + last(parents),
                        true);
            }
        });
        failing.forEach((parents, fresh) -> {
            Route old = failed.containsKey(parents) ? null : workingUnder(parents, reached);
            if (old != null && workingUnder(parents, reaching) == null) {
                change(
                        Aspect.ROUTE,
                        List.of(old),
                        "works under " + last(parents),
                        "broken under " + last(parents),
                        false);
            }
        });
    }

    private Map<List<String>, Route> failuresIn(List<Route> routes) {
        Map<List<String>, Route> failures = new LinkedHashMap<>();
        for (Route route : routes) {
            List<String> parents = route.reaches() ? List.of() : ancestorsOn(route);
            if (!parents.isEmpty()) {
                failures.putIfAbsent(parents, route);
            }
        }
        return failures;
    }

    private @Nullable Route workingUnder(List<String> parents, List<Route> routes) {
        for (Route route : routes) {
            List<String> own = ancestorsOn(route);
            int shared = Math.min(own.size(), parents.size());
            if (shared > 0 && own.subList(0, shared).equals(parents.subList(0, shared))) {
                return route;
            }
        }
        return null;
    }

    /** The child declarations that a route climbs through, which tell the user's instances apart. */
    private List<String> ancestorsOn(Route route) {
        List<String> ancestors = new ArrayList<>();
        Manifest at = route.user();
        for (Link link : route.links()) {
            if (link.child() != at) {
                break;
            }
            at = link.parent();
            ancestors.add(versions.pathNow(at) + " " + link.target());
        }
        return ancestors;
    }

    private static String last(List<String> ancestors) {
        return ancestors.get(ancestors.size() - 1);
    }

    private void compareRights() {
        Rights old = rightsOf(reached);
        Rights fresh = rightsOf(reaching);
        if (old != null && fresh != null && !old.equals(fresh)) {
            change(
                    Aspect.RIGHTS,
                    mostRelevantFirst(reaching),
                    String.join(", ", old.tokens()),
                    String.join(", ", fresh.tokens()),
                    !old.containsAll(fresh));
        }
    }

    private static @Nullable Rights rightsOf(List<Route> routes) {
        return routes.stream()
                .map(Route::rights)
                .filter(Objects::nonNull)
                .reduce(Rights::plus)
                .orElse(null);
    }

    /** Folders can be compared only within one provider's directory. */
    private void compareFolders() {
        Set<String> shared = collect(reached, this::sourceOf);
        shared.retainAll(collect(reaching, this::sourceOf));
        List<Route> old = reached.stream()
                .filter(route -> shared.contains(sourceOf(route)))
                .toList();
        List<Route> fresh = reaching.stream()
                .filter(route -> shared.contains(sourceOf(route)))
                .toList();
        boolean widens = fresh.stream().anyMatch(route -> !isCovered(route, old));
        Set<String> oldFolders = collect(old, route -> "/" + route.subdir());
        Set<String> freshFolders = collect(fresh, route -> "/" + route.subdir());
        // Writing to one folder and reading another is less than writing to both.
        boolean rightsReported = differences.stream().anyMatch(each -> each.aspect() == Aspect.RIGHTS);
        if (!oldFolders.equals(freshFolders)) {
            change(
                    Aspect.SUBDIR,
                    mostRelevantFirst(fresh),
                    String.join(", ", oldFolders),
                    String.join(", ", freshFolders),
                    widens);
        } else if (!rightsReported
                && !collect(old, RouteComparison::grantOf).equals(collect(fresh, RouteComparison::grantOf))
                && rightsOf(old) != null
                && rightsOf(fresh) != null) {
            change(
                    Aspect.RIGHTS,
                    mostRelevantFirst(fresh),
                    String.join("; ", collect(old, RouteComparison::grantOf)),
                    String.join("; ", collect(fresh, RouteComparison::grantOf)),
                    widens);
        }
    }

    private static String grantOf(Route route) {
        Rights rights = route.rights();
        return (rights == null ? "" : String.join(", ", rights.tokens())) + " of /" + route.subdir();
    }

    private boolean isCovered(Route route, List<Route> others) {
        Rights asked = route.rights();
        for (Route other : others) {
            Rights had = other.rights();
            if (sourceOf(other).equals(sourceOf(route))
                    && (other.subdir().isEmpty() || (route.subdir() + "/").startsWith(other.subdir() + "/"))
                    && (asked == null || had == null || had.containsAll(asked))) {
                return true;
            }
        }
        return false;
    }

    private static Set<String> collect(List<Route> routes, Function<Route, String> part) {
        return routes.stream().map(part).collect(Collectors.toCollection(TreeSet::new));
    }

    private List<Route> mostRelevantFirst(List<Route> routes) {
        return routes.stream()
                .sorted(Comparator.comparing((Route route) ->
                                Privileges.on(route, restrictions).isEmpty())
                        .thenComparing(Route::outcome))
                .toList();
    }

    private static String fault(Route route) {
        Place place = route.ending().place();
        return place.span().file().path() + ":" + place.span().line() + " " + place.label();
    }
}
