package dev.manifestlint.engine.input.policy;

import dev.manifestlint.engine.base.FactLists;
import dev.manifestlint.engine.base.Query;
import dev.manifestlint.engine.input.monikers.InstanceRoute;
import dev.manifestlint.engine.input.monikers.MonikerShape;
import dev.manifestlint.engine.input.monikers.Topology;
import dev.manifestlint.engine.input.routes.ComponentManifests;
import dev.manifestlint.engine.platform.Presence;
import dev.manifestlint.engine.platform.Products;
import dev.manifestlint.engine.project.Project;
import dev.manifestlint.engine.project.Rules;
import dev.manifestlint.engine.project.Unit;
import dev.manifestlint.fact.Manifest;
import dev.manifestlint.fact.cml.Capability;
import dev.manifestlint.fact.cml.CapabilityType;
import dev.manifestlint.fact.cml.Child;
import dev.manifestlint.fact.cml.ChildUrl;
import dev.manifestlint.fact.cml.Registration;
import dev.manifestlint.fact.cml.Section;
import dev.manifestlint.fact.cml.Setting;
import dev.manifestlint.fact.cml.Use;
import dev.manifestlint.fact.moniker.ComponentInstance;
import dev.manifestlint.fact.moniker.Site;
import dev.manifestlint.fact.policy.PolicyEntry;
import dev.manifestlint.fact.policy.PolicyKey;
import dev.manifestlint.fact.policy.PolicyRequest;
import dev.manifestlint.fact.policy.RequestInBuild;
import dev.manifestlint.fact.policy.SecurityPolicy;
import dev.manifestlint.fact.route.Leg;
import dev.manifestlint.fact.route.Privileges;
import dev.manifestlint.fact.route.Route;
import dev.manifestlint.source.Span;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gathers what the instances below the root ask of a policy. */
final class PolicyRequests {
    /** One entry of one instance. */
    private record Asker(String moniker, Span entry) {}

    private record Identity(Asker asker, PolicyKey key) {}

    private final Project project;
    private final SecurityPolicy policy;
    private final Topology topology;
    private final Set<PolicyKey> listed;
    private final Map<Identity, PolicyRequest> requests = new LinkedHashMap<>();

    /** The facts for the policy's rules, in units; none if the project has no root or no policy. */
    static final Query<Project, Rules, List<Unit>> UNITS = Query.derived(PolicyRequests::read);

    private static List<Unit> read(Project project, Rules rules) {
        List<Path> files = PolicyFiles.governing(project);
        SecurityPolicy policy = PolicyReader.merge(project, files);
        Topology topology = files.isEmpty() ? null : Topology.of(project, rules, monikersIn(policy));
        if (topology == null) {
            return List.of();
        }
        List<Object> facts = new ArrayList<>(policy.entries());
        facts.addAll(policy.unread());
        for (PolicyRequest request : new PolicyRequests(project, policy, topology).requests.values()) {
            facts.add(request);
            request.presence().possible().buildTypes().forEach(type -> facts.add(new RequestInBuild(request, type)));
        }
        return topology.unitsOf(PolicyKind.RULES, facts);
    }

    private static Set<String> monikersIn(SecurityPolicy policy) {
        Set<String> monikers = new HashSet<>();
        for (PolicyEntry entry : policy.entries()) {
            entry.patterns().forEach(pattern -> monikers.add(pattern.text()));
            if (entry.key().scope().startsWith("/")) {
                monikers.add(entry.key().scope());
            }
        }
        return monikers;
    }

    private PolicyRequests(Project project, SecurityPolicy policy, Topology topology) {
        this.project = project;
        this.policy = policy;
        this.topology = topology;
        this.listed = policy.entries().stream().map(PolicyEntry::key).collect(Collectors.toSet());
        topology.instances().forEach(this::readManifest);
        readRoutes();
    }

    private List<Object> factsOf(Manifest manifest) {
        return ComponentManifests.routedFactsOf(project, ComponentManifests.targetOf(manifest));
    }

    private void readManifest(Manifest manifest, List<ComponentInstance> instances) {
        List<Object> facts = factsOf(manifest);
        Set<String> runners = runnersIn(facts);
        for (Object fact : facts) {
            instances.forEach(instance -> readFact(fact, instance, runners));
        }
    }

    private void readFact(Object fact, ComponentInstance instance, Set<String> runners) {
        String moniker = instance.moniker();
        if (fact instanceof Setting setting && Privileges.isTakenBy(setting)) {
            PolicySchema.JOB_LISTS.forEach((list, row) -> {
                if (row.text("program-key").equals(setting.key()) && runners.contains(row.text("runner"))) {
                    add(
                            PolicyRequest.Action.SETS,
                            PolicyKey.job(list, setting.key()),
                            moniker,
                            instance,
                            setting.keySpan());
                }
            });
        } else if (fact instanceof Child child
                && child.entry().text("on_terminate").equals("reboot")) {
            add(
                    PolicyRequest.Action.ASKS_FOR,
                    PolicyKey.REBOOT,
                    instance.monikerOfChild(child.name()),
                    instance,
                    child.entry().valueSpan("on_terminate"));
        } else if (fact instanceof Registration debug
                && debug.section() == Section.DEBUG
                && !debug.name().isEmpty()
                && !debug.environment().isEmpty()) {
            add(
                    PolicyRequest.Action.REGISTERS,
                    PolicyKey.debug(debug.name(), debug.environment()),
                    moniker,
                    instance,
                    debug.span());
        } else if (fact instanceof Capability storage && storage.type() == CapabilityType.STORAGE) {
            PolicyKey key = PolicyKey.capability(storage.type().key(), storage.name(), "component", moniker);
            if (listed.contains(key)) {
                add(PolicyRequest.Action.DECLARES, key, moniker, instance, storage.span());
            }
        }
    }

    private static Set<String> runnersIn(List<Object> facts) {
        Set<String> runners = new HashSet<>();
        for (Object fact : facts) {
            if (fact instanceof Setting setting
                    && setting.block().equals("program")
                    && setting.key().equals("runner")) {
                runners.add(setting.text());
            } else if (fact instanceof Use use && use.type() == CapabilityType.RUNNER) {
                runners.add(use.name());
            }
        }
        return runners;
    }

    private void add(
            PolicyRequest.Action action, PolicyKey key, String moniker, ComponentInstance instance, Span entry) {
        Presence presence = instance.presence().and(topology.presenceOf(instance.manifest(), entry));
        add(action, key, moniker, topology.siteOf(instance, entry, null), presence, presence.possible());
    }

    /** Several routes from one entry to one source make one request, which a product has if it has any of them. */
    private void add(
            PolicyRequest.Action action,
            PolicyKey key,
            String moniker,
            Site site,
            Presence presence,
            Products effective) {
        requests.merge(
                new Identity(new Asker(moniker, site.written()), key),
                new PolicyRequest(
                        requests.size(), action, key, moniker, site, presence, effective.buildTypes(), policy),
                (first, other) -> new PolicyRequest(
                        first.id(),
                        action,
                        key,
                        moniker,
                        first.site().certain() ? first.site() : site,
                        first.presence().or(presence),
                        Stream.concat(first.buildTypes().stream(), other.buildTypes().stream())
                                .distinct()
                                .toList(),
                        policy));
    }

    private void readRoutes() {
        Set<String> names = listed.stream().map(PolicyKey::name).collect(Collectors.toSet());
        // Guarded storage is checked where it is declared, and not where it is used.
        List<InstanceRoute> routes = topology.routesFromEntriesWith(
                route -> !route.type().equals(CapabilityType.STORAGE.key()) && names.contains(nameAtSource(route)));
        Map<Asker, Products> served = new HashMap<>();
        routes.forEach(each -> served.merge(askerOf(each), each.presence().possible(), Products::or));
        for (InstanceRoute each : routes) {
            PolicyKey key = keyOf(each);
            if (key != null && listed.contains(key)) {
                Asker asker = askerOf(each);
                Site site = topology.siteOf(each.user(), asker.entry(), each.route());
                add(
                        actionOf(each.route()),
                        key,
                        asker.moniker(),
                        site,
                        each.presence(),
                        Objects.requireNonNull(served.get(asker)));
            }
        }
    }

    /** A resolver is routed for the child that it resolves. */
    private Asker askerOf(InstanceRoute placed) {
        Leg first = placed.route().hops().get(0);
        if (first.type().equals(CapabilityType.RESOLVER.key())) {
            for (Child child : FactLists.ofType(factsOf(first.manifest()), Child.class)) {
                ChildUrl url = child.url();
                if (url != null && url.span().equals(first.span())) {
                    return new Asker(placed.user().monikerOfChild(child.name()), first.span());
                }
            }
        }
        return new Asker(placed.user().moniker(), first.span());
    }

    private static PolicyRequest.Action actionOf(Route route) {
        String section = route.hops().get(0).section();
        return section.equals(Section.EXPOSE.key())
                ? PolicyRequest.Action.EXPOSES
                : section.equals(Section.CAPABILITIES.key())
                        ? PolicyRequest.Action.BACKS_STORAGE_WITH
                        : PolicyRequest.Action.USES;
    }

    private String nameAtSource(Route route) {
        Capability declared = topology.declarationAtEndOf(route);
        return declared == null ? route.sourceName() : declared.name();
    }

    /** Null if the route's source is unknown. */
    private @Nullable PolicyKey keyOf(InstanceRoute placed) {
        Route route = placed.route();
        String name = nameAtSource(route);
        String end = placed.end().moniker();
        return switch (route.ending().cause()) {
            case DECLARATION, DECLARATION_UNSEEN -> PolicyKey.capability(route.type(), name, "component", end);
            case FRAMEWORK, FRAMEWORK_UNLISTED -> PolicyKey.capability(route.type(), name, "framework", end);
            case STORAGE_ADMIN -> PolicyKey.capability(CapabilityType.STORAGE.key(), name, "capability", end);
            case NO_PARENT ->
                placed.end().isRoot()
                        ? PolicyKey.capability(route.type(), name, "component", MonikerShape.COMPONENT_MANAGER)
                        : null;
            default -> null;
        };
    }
}
