package dev.manifestlint.engine.input.routes;

import dev.manifestlint.engine.base.FactLists;
import dev.manifestlint.engine.project.Project;
import dev.manifestlint.engine.project.Rules;
import dev.manifestlint.engine.project.Unit;
import dev.manifestlint.fact.Manifest;
import dev.manifestlint.fact.cml.Backing;
import dev.manifestlint.fact.cml.Capability;
import dev.manifestlint.fact.cml.CapabilityType;
import dev.manifestlint.fact.cml.Expose;
import dev.manifestlint.fact.cml.Offer;
import dev.manifestlint.fact.cml.Rights;
import dev.manifestlint.fact.cml.Routed;
import dev.manifestlint.fact.cml.Setting;
import dev.manifestlint.fact.cml.Use;
import dev.manifestlint.fact.route.Ending;
import dev.manifestlint.fact.route.Inquiry;
import dev.manifestlint.fact.route.Leg;
import dev.manifestlint.fact.route.Link;
import dev.manifestlint.fact.route.Need;
import dev.manifestlint.fact.route.Outlet;
import dev.manifestlint.fact.route.Privileges;
import dev.manifestlint.fact.route.Provider;
import dev.manifestlint.fact.route.Route;
import dev.manifestlint.fact.route.RouteNode;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Lists the {@link Route}s of a family of CML manifests. */
public final class FinishedRoutes {
    private final Project project;
    private final FamilyIndex family;
    private final RouteWalker walker;
    private final Map<String, Leg> hopsByNode = new HashMap<>();
    private final Set<Manifest> abridged = new HashSet<>();

    private FinishedRoutes(Project project, List<Object> derived) {
        this.project = project;
        this.walker = new RouteWalker(derived);
        this.family = walker.family();
    }

    /** Takes a unit of {@link ReachFacts}, and all that the rules derived from it. */
    public static Routing of(Project project, Unit unit, List<Object> derived) {
        return new FinishedRoutes(project, derived).finish(unit.facts());
    }

    /** The routes of a family, and also one from each expose, whether or not anything uses it. */
    public static Routing withExposes(Project project, Set<Path> members, Rules rules) {
        Unit reach = ReachFacts.of(project, members);
        List<Expose> exposes = FactLists.ofType(reach.facts(), Expose.class);
        List<Object> facts = new ArrayList<>(reach.facts());
        exposes.forEach(expose -> facts.add(new Inquiry(expose)));
        FinishedRoutes finished =
                new FinishedRoutes(project, rules.derive(new Unit(reach.rules(), reach.file(), facts)));
        List<Route> exposed = new ArrayList<>();
        exposes.forEach(expose -> exposed.addAll(finished.routesFrom(Need.at(expose, false))));
        return Routing.joined(List.of(finished.finish(reach.facts()), Routing.of(exposed)));
    }

    private Routing finish(List<Object> facts) {
        Set<Manifest> components = new HashSet<>();
        FactLists.ofType(facts, ReachFacts.IsComponent.class).forEach(each -> components.add(each.manifest()));
        List<Route> routes = new ArrayList<>();
        List<Outlet> outlets = new ArrayList<>();
        Set<String> started = new HashSet<>();
        for (RouteNode start : walker.graph().starts()) {
            if (start.demand().consumed() && components.contains(start.manifest()) && started.add(start.key())) {
                routes.addAll(routesFrom(start));
            }
        }
        for (Object fact : facts) {
            if (fact instanceof Inquiry inquiry
                    && components.contains(inquiry.entry().manifest())) {
                follow(inquiry.entry(), routes, outlets);
            } else if (fact instanceof ReachFacts.DebugInquiry debug
                    && components.contains(debug.start().manifest())) {
                for (Route route : routesFrom(debug.start())) {
                    if (route.reaches() && route.ending().cause() != Ending.Cause.UNKNOWN_ENVIRONMENT) {
                        outlets.add(debug.receiver().outletOf(route));
                    }
                }
            } else if (fact instanceof Setting setting
                    && Privileges.isTakenBy(setting)
                    && components.contains(setting.manifest())) {
                routes.add(SandboxRoutes.ofPrivilege(project, setting));
            }
        }
        List<Capability> declarations = new ArrayList<>(FactLists.ofType(facts, Capability.class));
        declarations.removeIf(declared -> !components.contains(declared.manifest()));
        return new Routing(
                List.copyOf(routes),
                List.copyOf(outlets),
                List.copyOf(declarations),
                FactLists.ofType(facts, Link.class),
                Set.copyOf(abridged));
    }

    private void follow(Routed entry, List<Route> routes, List<Outlet> outlets) {
        List<Receiver> receivers = family.unknownReceiversOf(entry);
        if (entry instanceof Backing) {
            routes.addAll(routesFrom(Need.at(entry, false)));
        } else if (!receivers.isEmpty()) {
            for (Route route : routesFrom(Need.at(entry, false))) {
                receivers.forEach(receiver -> outlets.add(receiver.outletOf(route)));
            }
        }
    }

    private List<Route> routesFrom(RouteNode start) {
        RouteSearch search = new RouteSearch(walker, this::hopAt, PartialRoute.startingAt(start, hopAt(start)));
        if (search.abridged()) {
            abridged.add(start.manifest());
        }
        return search.ended().stream().map(this::route).toList();
    }

    /** Storage fails if every route to its backing directory does. Those routes belong to the storage's owner. */
    private Ending checkBacking(PartialRoute path, Ending ending) {
        List<Ending> backing = new ArrayList<>();
        if (path.node() instanceof Provider) {
            for (RouteNode directory : walker.graph().after(path.node())) {
                PartialRoute start = path.then(directory, hopAt(directory), null, PartialRoute.Move.OPEN);
                new RouteSearch(walker, this::hopAt, start).ended().forEach(each -> backing.add(each.ending()));
            }
        }
        return backing.isEmpty() || backing.stream().anyMatch(Ending::reaches) ? ending : backing.get(0);
    }

    private Route route(RouteSearch.Ended ended) {
        PartialRoute path = ended.path();
        List<Leg> hops = new ArrayList<>();
        List<Link> links = new ArrayList<>();
        Deque<String> folders = new ArrayDeque<>();
        for (PartialRoute prefix : path.prefixes()) {
            Link crossed = prefix.link();
            if (crossed != null) {
                links.add(crossed);
            }
            hops.add(prefix.hop());
            if (prefix.node() instanceof Need need
                    && need.hop().type() == CapabilityType.DIRECTORY
                    && need.hop().entry().hasValid("subdir")) {
                folders.push(need.hop().entry().text("subdir"));
            }
        }
        if (ended.uncrossed() != null) {
            links.add(ended.uncrossed());
        }
        Manifest user = hops.get(0).manifest();
        PartialRoute subject = path.subject();
        return new Route(
                user,
                subject.hop().type(),
                subject.node() instanceof Need need
                        ? nameAfter(need.hop())
                        : subject.hop().name(),
                path.node() instanceof Need last
                        ? last.innermost().name()
                        : path.hop().name(),
                ComponentManifests.inOwnFile(project, user, hops.get(0).span()),
                rightsOf(path),
                String.join("/", folders),
                hops,
                links,
                checkBacking(path, ended.ending()));
    }

    /** The rights of the first hop, from the subject towards the source, that states any. */
    private static @Nullable Rights rightsOf(PartialRoute path) {
        for (PartialRoute prefix : path.prefixesOfSubject()) {
            Rights stated = prefix.node() instanceof Need need
                    ? need.hop().rights()
                    : prefix.node() instanceof Provider provider
                            ? provider.capability().rights()
                            : null;
            if (stated != null) {
                return stated;
            }
        }
        return null;
    }

    private static String nameAfter(Routed entry) {
        String renamed = entry instanceof Use use
                ? use.targetName()
                : entry instanceof Offer offer
                        ? offer.targetName()
                        : entry instanceof Expose expose ? expose.targetName() : "";
        return renamed.isEmpty() ? entry.name() : renamed;
    }

    private Leg hopAt(RouteNode node) {
        return hopsByNode.computeIfAbsent(node.key(), unused -> Leg.of(node));
    }
}
