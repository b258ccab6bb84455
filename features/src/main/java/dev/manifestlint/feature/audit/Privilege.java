package dev.manifestlint.feature.audit;

import dev.manifestlint.engine.analysis.Analysis;
import dev.manifestlint.engine.analysis.Reach;
import dev.manifestlint.engine.input.routes.Routing;
import dev.manifestlint.fact.Manifest;
import dev.manifestlint.fact.policy.Allowance;
import dev.manifestlint.fact.policy.PolicyAccess;
import dev.manifestlint.fact.policy.PolicyKey;
import dev.manifestlint.fact.policy.PolicyRequest;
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
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * A privileged or restricted capability, with the audited components that reach it.
 *
 * @param users one route for each component and each name that it arrives under
 * @param outlets where it is offered to components that the project does not show
 * @param policy what the security policy allows and refuses of it
 */
public record Privilege(String type, String name, List<Route> users, List<Outlet> outlets, PolicyAccess policy) {
    /** Sorted by type and name. */
    public static List<Privilege> in(Analysis analysis) {
        Set<Path> audited = new HashSet<>(analysis.selection().files());
        List<Restriction> restrictions = analysis.project().settings().restrictions();
        Map<String, Privilege> found = new TreeMap<>();
        Reach reach = analysis.reach();
        PolicyAccess policy = reach.policy().without(file -> !audited.contains(file));
        Predicate<Route> counts =
                route -> route.reaches() && audited.contains(route.user().file().location());
        Function<Route, List<Privilege>> privilegesOn = route -> counts.test(route)
                ? Privileges.on(route, restrictions).stream()
                        .map(name -> listed(found, route.type(), name, policy))
                        .toList()
                : List.of();
        // What the policy limits is listed even if no route reaches it.
        Stream<PolicyKey> allowed = policy.allowances().stream()
                .filter(each -> audited.contains(each.span().file().location()))
                .map(Allowance::key);
        Stream.concat(
                        allowed,
                        policy.refusals().stream().map(each -> each.request().key()))
                .forEach(key -> listed(found, key.type(), key.name(), policy));
        for (PolicyRequest request : policy.requests()) {
            Route route = request.site().route();
            if (route != null && request.action() != PolicyRequest.Action.EXPOSES && counts.test(route)) {
                listed(found, request.key().type(), request.key().name(), policy)
                        .users
                        .add(route);
            }
        }
        Routing routing = reach.all();
        routing.routes().forEach(route -> privilegesOn.apply(route).forEach(each -> each.users.add(route)));
        for (Outlet outlet : routing.outlets()) {
            if (!outlet.upward()) {
                privilegesOn.apply(outlet.route()).forEach(each -> each.outlets.add(outlet));
            }
        }
        found.values().forEach(Privilege::tidy);
        return List.copyOf(found.values());
    }

    /** The entry for a privilege, which is added if it is new. */
    private static Privilege listed(Map<String, Privilege> found, String type, String name, PolicyAccess policy) {
        return found.computeIfAbsent(
                type + " " + name,
                unused -> new Privilege(
                        type,
                        name,
                        new ArrayList<>(),
                        new ArrayList<>(),
                        policy.about(
                                key -> key.type().equals(type) && key.name().equals(name))));
    }

    /** The manifests that have it, by a route or, as with a reboot, by a setting that the policy limits. */
    public long components() {
        Stream<Manifest> unrouted = policy.requests().stream()
                .filter(request -> request.site().route() == null && request.section() != PolicyKey.Section.JOB_POLICY)
                .map(request -> request.site().instance().manifest());
        return Stream.concat(users.stream().map(Route::user), unrouted)
                .distinct()
                .count();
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
