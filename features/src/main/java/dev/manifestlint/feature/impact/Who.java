package dev.manifestlint.feature.impact;

import dev.manifestlint.engine.analysis.Reach;
import dev.manifestlint.engine.base.FactLists;
import dev.manifestlint.engine.base.Wildcard;
import dev.manifestlint.engine.input.include.IncludeTree;
import dev.manifestlint.engine.input.routes.ComponentManifests;
import dev.manifestlint.engine.input.routes.Routing;
import dev.manifestlint.engine.project.Project;
import dev.manifestlint.engine.project.Target;
import dev.manifestlint.fact.Manifest;
import dev.manifestlint.fact.cml.Capability;
import dev.manifestlint.fact.cml.Reference;
import dev.manifestlint.fact.cml.Routed;
import dev.manifestlint.fact.policy.PolicyAccess;
import dev.manifestlint.fact.policy.PolicyKey;
import dev.manifestlint.fact.policy.PolicyRequest;
import dev.manifestlint.fact.route.Ending;
import dev.manifestlint.fact.route.Outlet;
import dev.manifestlint.fact.route.Route;
import dev.manifestlint.finding.Place;
import dev.manifestlint.source.Span;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Who provides a capability and who can reach it. Each list is sorted.
 *
 * @param users the routes that reach it, grouped by component and by the name that it arrives under
 * @param unserved grouped in the same way, for components that ask for it and have no working route
 * @param outlets where it is handed to components that the project does not show
 * @param unread the unreadable places, which may hide more providers or users
 * @param abridged the users that have too many routes for all of them to be listed
 * @param policy what the security policy allows and refuses of it
 * @param excluded how many of its providers and users the configuration keeps out
 */
public record Who(
        String capability,
        List<Source> providers,
        List<List<Route>> users,
        List<List<Route>> unserved,
        List<Outlet> outlets,
        List<Place> unread,
        Set<Manifest> abridged,
        PolicyAccess policy,
        int excluded) {

    /** A declaration. {@code span} is in the component's own file. */
    public record Source(Span span, String type, String name) {}

    /** The entries of one shard share the span of its include, so the hops settle the order among them. */
    private static final Comparator<Route> IN_ORDER = Comparator.comparing(Route::span)
            .thenComparing(Route::name)
            .thenComparing(Route::type)
            .thenComparing(Who::spansOf, Arrays::compare);

    private static Span[] spansOf(Route route) {
        return route.flow().stream().map(Place::span).toArray(Span[]::new);
    }

    /** {@code capability} may have {@code *} in it. */
    public static Who reaches(String capability, Reach reach) {
        Project project = reach.project();
        Routing all = reach.all();
        Set<Path> excluded = new HashSet<>();
        Predicate<Span> hidden = span -> {
            boolean isExcluded = project.isExcluded(span.file().location());
            if (isExcluded) {
                excluded.add(span.file().location());
            }
            return isExcluded;
        };
        List<Route> routes = new ArrayList<>(all.routes());
        routes.removeIf(route -> route.nameLike(capability) == null);
        List<Outlet> outlets = new ArrayList<>(all.outlets());
        outlets.removeIf(outlet ->
                outlet.route().nameLike(capability) == null || !outlet.route().reaches());

        List<Source> providers = providersOf(new Wildcard(capability), all, routes, outlets, project);
        providers.removeIf(provider -> hidden.test(provider.span()));
        routes.removeIf(route -> hidden.test(route.span()));
        outlets.removeIf(outlet -> hidden.test(outlet.route().span()));
        outlets.sort(Comparator.comparing(Outlet::route, IN_ORDER).thenComparing(Outlet::to));

        routes.sort(IN_ORDER);
        Map<List<Object>, List<Route>> byUser = new LinkedHashMap<>();
        routes.forEach(route -> byUser.computeIfAbsent(
                        List.of(route.user(), route.type(), route.name()), unused -> new ArrayList<>())
                .add(route));
        List<List<Route>> users = new ArrayList<>();
        List<List<Route>> unserved = new ArrayList<>();
        for (List<Route> ofUser : byUser.values()) {
            List<Route> working = ofUser.stream().filter(Route::reaches).toList();
            (working.isEmpty() ? unserved : users).add(working.isEmpty() ? ofUser : working);
        }
        PolicyAccess policy = policyOn(capability, reach);
        return new Who(
                capability,
                providers,
                users,
                unserved,
                outlets,
                gapsIn(reach, all, policy),
                all.abridged(),
                policy,
                excluded.size());
    }

    private static List<Source> providersOf(
            Wildcard wanted, Routing all, List<Route> routes, List<Outlet> outlets, Project project) {
        Set<Source> providers = new TreeSet<>(
                Comparator.comparing(Source::span).thenComparing(Source::name).thenComparing(Source::type));
        Map<Manifest, Set<String>> renamed = new HashMap<>();
        for (Capability declared : all.declarations()) {
            Manifest owner = declared.manifest();
            if (wanted.matches(declared.name())
                    || renamed.computeIfAbsent(owner, unused -> sentAs(wanted, owner, project))
                            .contains(declared.type() + " " + declared.name())) {
                Span span = ComponentManifests.inOwnFile(project, owner, declared.span());
                providers.add(new Source(span, declared.type().key(), declared.name()));
            }
        }
        for (Route route : Stream.concat(routes.stream(), outlets.stream().map(Outlet::route))
                .toList()) {
            Manifest owner = route.provider();
            // What only travels in a dictionary of that name is not the dictionary.
            boolean same = wanted.matches(route.name())
                    || route.hops().stream()
                            .anyMatch(hop -> hop.type().equals(route.type()) && wanted.matches(hop.name()));
            if (owner != null && same) {
                Span span = ComponentManifests.inOwnFile(
                        project, owner, route.ending().place().span());
                providers.add(new Source(span, route.type(), route.sourceName()));
            }
        }
        return new ArrayList<>(providers);
    }

    /** The type and name of each of a component's own capabilities that it sends out under a wanted name. */
    private static Set<String> sentAs(Wildcard wanted, Manifest owner, Project project) {
        Set<String> own = new HashSet<>();
        for (Routed entry : FactLists.ofType(
                ComponentManifests.factsOf(project, ComponentManifests.targetOf(owner)), Routed.class)) {
            if (entry.source().kind() == Reference.Kind.SELF
                    && entry.entry().hasValid("as")
                    && wanted.matches(entry.entry().text("as"))) {
                own.add(entry.type() + " " + entry.name());
            }
        }
        return own;
    }

    /** The policy knows a capability by its provider's name for it, which may not be the one that was asked for. */
    private static PolicyAccess policyOn(String capability, Reach reach) {
        PolicyAccess policy = reach.policy();
        Set<PolicyKey> reached = new HashSet<>();
        for (PolicyRequest request : policy.requests()) {
            Route route = request.site().route();
            if (route != null && route.nameLike(capability) != null) {
                reached.add(request.key());
            }
        }
        Wildcard wanted = new Wildcard(capability);
        return policy.about(key -> wanted.matches(key.name()) || reached.contains(key))
                .without(reach.project()::isExcluded);
    }

    private static List<Place> gapsIn(Reach reach, Routing all, PolicyAccess policy) {
        Set<Place> gaps = new TreeSet<>(Comparator.comparing(Place::span));
        gaps.addAll(reach.unreadableFolders());
        gaps.addAll(policy.unread());
        // Such a route may lead to the capability under a name that was not reached.
        all.routes().stream()
                .filter(route -> route.ending().cause() == Ending.Cause.TOO_DEEP)
                .forEach(route -> gaps.add(route.ending().place()));
        for (Target target : reach.manifests()) {
            if (!reach.project().isExcluded(target.path())) {
                IncludeTree tree = ComponentManifests.treeOf(reach.project(), target);
                gaps.addAll(ComponentManifests.unparsedIn(tree));
                gaps.addAll(ComponentManifests.lostIncludesIn(tree));
                gaps.addAll(ComponentManifests.limitsExceededBy(reach.project(), target));
            }
        }
        return List.copyOf(gaps);
    }

    public boolean isEmpty() {
        return providers.isEmpty()
                && users.isEmpty()
                && unserved.isEmpty()
                && outlets.isEmpty()
                && policy.allowances().isEmpty()
                && policy.refusals().isEmpty()
                && excluded == 0;
    }

    /** Each place at which a route comes from, or goes to, something that the project does not show. */
    public List<Exit> exits() {
        Set<Exit> exits =
                new TreeSet<>(Comparator.comparing((Exit exit) -> exit.place().span())
                        .thenComparing(exit -> exit.place().label())
                        .thenComparing(Exit::name));
        for (Route route : Stream.concat(
                        users.stream().flatMap(List::stream), outlets.stream().map(Outlet::route))
                .toList()) {
            if (route.outcome() == Route.Outcome.UNKNOWN) {
                exits.add(new Exit(route.ending().place(), route.sourceName(), false));
            }
        }
        for (Outlet outlet : outlets) {
            Route route = outlet.route();
            String label = (outlet.upward()
                            ? "exposes `"
                            : route.hops().get(0).section().equals("offer") ? "offers `" : "gives the debug protocol `")
                    + route.name() + "` to " + outlet.to();
            exits.add(new Exit(new Place(route.span(), label), route.name(), true));
        }
        return List.copyOf(exits);
    }

    /** A place where a route leaves the project: towards unknown users if {@code toUsers}, else an unknown provider. */
    public record Exit(Place place, String name, boolean toUsers) {}
}
