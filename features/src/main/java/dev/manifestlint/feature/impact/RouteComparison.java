package dev.manifestlint.feature.impact;

import dev.manifestlint.fact.cml.CapabilityType;
import dev.manifestlint.fact.cml.Rights;
import dev.manifestlint.fact.route.Privileges;
import dev.manifestlint.fact.route.Restriction;
import dev.manifestlint.fact.route.Route;
import dev.manifestlint.feature.impact.Change.Aspect;
import dev.manifestlint.feature.impact.Change.Kind;
import dev.manifestlint.feature.impact.Gains.Gain;
import dev.manifestlint.finding.Place;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Describes how the routes of one capability of one component differ. {@link Gains} decides what is a gain. */
final class RouteComparison {
    /**
     * Every program needs a runner and every child a resolver, so which one it gets is no gain unless that one is
     * privileged.
     */
    private static final Set<String> ALWAYS_NEEDED = Set.of(CapabilityType.RUNNER.key(), CapabilityType.RESOLVER.key());

    private record Difference(
            Kind kind, Aspect aspect, List<Route> routes, String before, String after, boolean widens) {}

    private final Holding holding;
    private final List<Route> before;
    private final List<Route> after;
    private final List<Route> reached;
    private final List<Route> reaching;
    private final Hierarchy hierarchy;
    private final Gains judge;
    private final List<Restriction> restrictions;
    private final Map<List<Object>, Difference> differences = new LinkedHashMap<>();

    RouteComparison(
            Holding holding, List<Route> before, List<Route> after, ManifestPairs versions, Hierarchy hierarchy) {
        this.holding = holding;
        this.before = before;
        this.after = after;
        this.reached = working(before);
        this.reaching = working(after);
        this.hierarchy = hierarchy;
        this.judge = new Gains(versions, hierarchy);
        this.restrictions = versions.restrictions();
    }

    private static List<Route> working(List<Route> routes) {
        return routes.stream().filter(Route::reaches).toList();
    }

    /** {@code causes} is asked only if there is a change. */
    List<Change> changes(Supplier<List<Change.Cause>> causes) {
        compare();
        List<Change.Cause> why = differences.isEmpty() ? List.of() : causes.get();
        return differences.values().stream()
                .map(each -> new Change(
                        each.kind(),
                        each.aspect(),
                        holding.path(),
                        holding.receivers(),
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
            List<Route> only = (before.isEmpty() ? reaching : reached)
                    .stream()
                            .filter(route -> comesFromAnother(route) && !isRoutine(route))
                            .toList();
            add(before.isEmpty() ? Kind.GAINED : Kind.LOST, Aspect.REQUEST, only, "", "", before.isEmpty());
            return;
        } else if (after.stream().allMatch(this::isRoutine)
                && !collect(before, RouteComparison::formOf).equals(collect(after, RouteComparison::formOf))) {
            // A runner that moves between `use` and `program` takes another kind of route, which cannot be compared.
            return;
        }
        List<Instances> instances = Instances.of(holding.path(), before, after, hierarchy);
        List<Gain> gains = instances.stream()
                .flatMap(each -> judge.of(each, this::comesFromAnother).stream())
                .filter(gain -> !isRoutine(gain.route()) || isMended(gain))
                .toList();
        if (reached.isEmpty()) {
            add(Kind.GAINED, Aspect.ROUTE, gains.stream().map(Gain::route).toList(), "", "", true);
        } else if (reaching.isEmpty()) {
            add(Kind.LOST, Aspect.ROUTE, reached, "", fault(after.get(0)), false);
        } else {
            gains.forEach(this::addGain);
            instances.forEach(this::addBreak);
            addOtherChanges();
        }
    }

    private boolean comesFromAnother(Route route) {
        return !holding.receivers().isEmpty() || route.provider() != route.user();
    }

    private boolean isRoutine(Route route) {
        return holding.receivers().isEmpty()
                && ALWAYS_NEEDED.contains(route.type())
                && Privileges.on(route, restrictions).isEmpty();
    }

    private static boolean isMended(Gain gain) {
        List<Route> old = gain.instances().before();
        return !old.isEmpty() && working(old).isEmpty();
    }

    private static String formOf(Route route) {
        return route.hops().get(0).section();
    }

    private void add(Kind kind, Aspect aspect, List<Route> routes, String old, String fresh, boolean widens) {
        if (!routes.isEmpty()) {
            differences.putIfAbsent(
                    List.of(aspect, old, fresh),
                    new Difference(kind, aspect, mostRelevantFirst(routes), old, fresh, widens));
        }
    }

    private void addGain(Gain gain) {
        Instances instances = gain.instances();
        List<Route> had = working(instances.before());
        List<Route> has = working(instances.after());
        if (gain.aspect() == Aspect.ROUTE && had.isEmpty()) {
            boolean broken = !instances.before().isEmpty();
            String where = broken
                    ? under(instances.before().get(0))
                    : hierarchy.ancestorsOn(gain.route()).stream()
                            .filter(slot -> !hierarchy.existed(slot))
                            .findFirst()
                            .map(slot -> " under " + slot)
                            .orElseGet(() -> under(gain.route()));
            add(
                    Kind.CHANGED,
                    Aspect.ROUTE,
                    List.of(gain.route()),
                    (broken ? "broken" : "absent") + where,
                    "works" + where,
                    true);
            return;
        }
        // A component that served itself, and now gets it from another, has a new provider.
        Aspect aspect = gain.aspect() == Aspect.ROUTE ? Aspect.PROVIDER : gain.aspect();
        Function<Route, String> part = describer(aspect, had, has);
        String where = had.size() == reached.size() && has.size() == reaching.size() ? "" : under(instances);
        add(Kind.CHANGED, aspect, List.of(gain.route()), list(had, part) + where, list(has, part) + where, true);
    }

    private void addBreak(Instances instances) {
        if (working(instances.after()).isEmpty()) {
            boolean broken = !instances.after().isEmpty();
            String where = broken ? under(instances.after().get(0)) : under(instances);
            add(
                    Kind.CHANGED,
                    Aspect.ROUTE,
                    working(instances.before()),
                    "works" + where,
                    (broken ? "broken" : "absent") + where,
                    false);
        }
    }

    private static String under(Instances instances) {
        return instances.slot() == null ? "" : " under " + instances.slot();
    }

    private String under(Route route) {
        List<Hierarchy.Slot> ancestors = hierarchy.ancestorsOn(route);
        return ancestors.isEmpty() ? "" : " under " + ancestors.get(ancestors.size() - 1);
    }

    /** What differs for the component as a whole, in the aspects in which no instance gains. */
    private void addOtherChanges() {
        Set<Aspect> reported =
                differences.values().stream().map(Difference::aspect).collect(Collectors.toSet());
        for (Aspect aspect : List.of(Aspect.PROVIDER, Aspect.RIGHTS, Aspect.SUBDIR)) {
            Function<Route, String> part = describer(aspect, reached, reaching);
            Set<String> old = collect(reached, part);
            Set<String> fresh = collect(reaching, part);
            boolean comparable = aspect == Aspect.PROVIDER || holding.type().equals(CapabilityType.DIRECTORY.key());
            if (comparable && !reported.contains(aspect) && !old.equals(fresh)) {
                List<Route> added = reaching.stream()
                        .filter(route -> !old.contains(part.apply(route)))
                        .toList();
                add(
                        Kind.CHANGED,
                        aspect,
                        added.isEmpty() ? reaching : added,
                        String.join(", ", old),
                        String.join(", ", fresh),
                        false);
            }
        }
    }

    /** Says what a route has in one aspect. The declared path is part of that only where it has changed. */
    private Function<Route, String> describer(Aspect aspect, List<Route> old, List<Route> fresh) {
        Function<Route, String> servedAt = route -> route.ending().servedAt();
        boolean moved = collect(old, judge::sourceOf).equals(collect(fresh, judge::sourceOf))
                && !collect(old, servedAt).equals(collect(fresh, servedAt));
        boolean isDirectory = holding.type().equals(CapabilityType.DIRECTORY.key());
        return switch (aspect) {
            case RIGHTS -> RouteComparison::rightsOf;
            case SUBDIR -> route -> Gains.folderOf(route, moved);
            default -> route -> judge.sourceOf(route) + (moved && !isDirectory ? " at " + servedAt.apply(route) : "");
        };
    }

    private static String rightsOf(Route route) {
        Rights rights = route.rights();
        return rights == null ? "all that the source grants" : String.join(", ", rights.tokens());
    }

    private static String list(List<Route> routes, Function<Route, String> part) {
        return String.join(", ", collect(routes, part));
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
