package dev.manifestlint.engine.input.monikers;

import dev.manifestlint.engine.base.Query;
import dev.manifestlint.engine.input.build.ProductInputs;
import dev.manifestlint.engine.input.cml.Components;
import dev.manifestlint.engine.input.include.Assembly;
import dev.manifestlint.engine.input.include.MergedRealm;
import dev.manifestlint.engine.input.routes.ComponentManifests;
import dev.manifestlint.engine.input.routes.FinishedRoutes;
import dev.manifestlint.engine.input.routes.Routing;
import dev.manifestlint.engine.platform.Presence;
import dev.manifestlint.engine.project.Project;
import dev.manifestlint.engine.project.RuleSet;
import dev.manifestlint.engine.project.Rules;
import dev.manifestlint.engine.project.Unit;
import dev.manifestlint.fact.Manifest;
import dev.manifestlint.fact.cml.Capability;
import dev.manifestlint.fact.input.ExceededLimit;
import dev.manifestlint.fact.moniker.ComponentInstance;
import dev.manifestlint.fact.moniker.Site;
import dev.manifestlint.fact.route.Link;
import dev.manifestlint.fact.route.Route;
import dev.manifestlint.source.SourceFile;
import dev.manifestlint.source.Span;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The component instances below the root, with their routes.
 *
 * <p>A realm can have exponentially many instances. So it lists only the first {@link #MOST_ALIKE} of those that have
 * the same manifest, are in the same products, and that some given patterns cannot tell apart. Whatever those patterns
 * say of an instance that is left out, or of its descendants, they say of a listed one too.
 */
public final class Topology {
    static final int MOST_ALIKE = 8;
    private static final int MOST_INSTANCES = 200_000;

    private static final Query<Project, Rules, Routing> ROUTING =
            Query.derived((project, rules) -> FinishedRoutes.withExposes(project, RootRealm.manifests(project), rules));

    /** What instances that are alike have in common. */
    private record Likeness(Manifest manifest, Presence presence, boolean certain, Set<PatternTrie> nodes) {}

    private final Project project;
    private final Routing routing;
    private final Manifest root;
    private final Map<Manifest, List<ComponentInstance>> instances = new LinkedHashMap<>();
    private final Map<Manifest, Map<SourceFile, Presence>> presenceOfFiles = new HashMap<>();
    private final Map<Span, Capability> declarations = new HashMap<>();
    private final boolean complete;

    /**
     * Null if the project has no root.
     *
     * @param patterns every moniker and pattern that the instances will be compared with
     */
    public static @Nullable Topology of(Project project, Rules rules, Collection<String> patterns) {
        Path root = RootRealm.of(project);
        return root == null ? null : new Topology(project, root, project.ask(ROUTING, rules), PatternTrie.of(patterns));
    }

    private Topology(Project project, Path rootFile, Routing routing, PatternTrie patterns) {
        this.project = project;
        this.routing = routing;
        this.root = Components.assembled(project, rootFile).manifest();
        routing.declarations().forEach(declared -> declarations.put(declared.span(), declared));
        this.complete = listInstances(patterns);
    }

    /** Breadth first, so that the shortest monikers are the ones kept. Returns false if there are too many. */
    private boolean listInstances(PatternTrie patterns) {
        record Pending(ComponentInstance instance, Set<PatternTrie> nodes) {}
        Map<Manifest, List<Link>> children = routing.links().stream()
                // The name of a collection's member, and so its moniker, is chosen at run time.
                .filter(link -> !link.member())
                .sorted(Comparator.comparing(Link::name))
                .collect(Collectors.groupingBy(Link::parent));
        Map<Likeness, Integer> counts = new HashMap<>();
        Deque<Pending> pending = new ArrayDeque<>(List.of(new Pending(ComponentInstance.root(root), Set.of(patterns))));
        for (int listed = 0; !pending.isEmpty() && listed + pending.size() <= MOST_INSTANCES; listed++) {
            Pending next = pending.remove();
            ComponentInstance parent = next.instance();
            instances
                    .computeIfAbsent(parent.manifest(), unused -> new ArrayList<>())
                    .add(parent);
            for (Link link : children.getOrDefault(parent.manifest(), List.of())) {
                ComponentInstance child = below(parent, link);
                Set<PatternTrie> nodes = PatternTrie.step(next.nodes(), link.name());
                // A realm that contains itself has a finding of its own.
                if (!child.presence().possible().isEmpty()
                        && !parent.isWithin(link.child())
                        && counts.merge(
                                        new Likeness(link.child(), child.presence(), child.certain(), nodes),
                                        1,
                                        Integer::sum)
                                <= MOST_ALIKE) {
                    pending.add(new Pending(child, nodes));
                }
            }
        }
        return pending.isEmpty();
    }

    private ComponentInstance below(ComponentInstance parent, Link link) {
        return parent.child(link, presenceOf(link.parent(), link.declaration().span()));
    }

    /** The instances of each manifest that has any. */
    public Map<Manifest, List<ComponentInstance>> instances() {
        return Collections.unmodifiableMap(instances);
    }

    /** Some rules' unit, and one that reports the limit if instances were left out that are like no listed one. */
    public List<Unit> unitsOf(RuleSet rules, List<Object> facts) {
        List<Object> problems = complete
                ? List.of()
                : List.of(new ExceededLimit(
                        root.span(),
                        "it has more than " + MOST_INSTANCES + " instances whose monikers would have to be compared"));
        return Unit.withProblems(rules, root, facts, problems);
    }

    /** The capability that a route ends at, or null. */
    public @Nullable Capability declarationAtEndOf(Route route) {
        return route.provider() == null
                ? null
                : declarations.get(route.ending().place().span());
    }

    /** For an entry of an instance's manifest. */
    public Site siteOf(ComponentInstance instance, Span entry, @Nullable Route route) {
        Manifest manifest = instance.manifest();
        return new Site(
                instance,
                manifest.assembled() ? entry : ComponentManifests.inOwnFile(project, manifest, entry),
                entry,
                route);
    }

    /** The products in which an entry is part of a manifest. */
    public Presence presenceOf(Manifest manifest, Span entry) {
        return manifest.assembled()
                ? presenceOfFiles
                        .computeIfAbsent(manifest, this::presenceOfFilesIn)
                        .getOrDefault(entry.file(), Presence.UNKNOWN)
                : Presence.ALWAYS;
    }

    private Map<SourceFile, Presence> presenceOfFilesIn(Manifest assembled) {
        MergedRealm realm = Objects.requireNonNull(
                Assembly.realmOf(project, assembled.file().location()));
        List<Path> members = new ArrayList<>(realm.shards());
        members.add(realm.main());
        Map<SourceFile, Presence> found = new HashMap<>();
        for (Path member : members) {
            Presence presence = member.equals(realm.main()) && realm.hasBase()
                    ? Presence.ALWAYS
                    : ProductInputs.presenceOf(project, realm.component(), member);
            Components.INCLUDES
                    .of(project, member)
                    .files()
                    .forEach(included -> found.merge(included.file(), presence, Presence::or));
        }
        return found;
    }

    /**
     * The working routes of the listed instances, from each entry that has some route of interest. The contents of a
     * dictionary that is used whole are left out, since the user may never open them.
     */
    public List<InstanceRoute> routesFromEntriesWith(Predicate<Route> ofInterest) {
        List<Route> working = routing.routes().stream()
                .filter(route -> route.reaches()
                        && route.type().equals(route.hops().get(0).type()))
                .toList();
        Set<Span> entries = working.stream()
                .filter(ofInterest)
                .map(route -> route.hops().get(0).span())
                .collect(Collectors.toSet());
        List<InstanceRoute> placed = new ArrayList<>();
        for (Route route : working) {
            if (entries.contains(route.hops().get(0).span())) {
                place(route, placed);
            }
        }
        return placed;
    }

    /** A route holds below every instance of the highest manifest that it climbs to. */
    private void place(Route route, List<InstanceRoute> placed) {
        Deque<Link> toUser = new ArrayDeque<>();
        Deque<Link> toEnd = new ArrayDeque<>();
        Manifest at = route.user();
        for (Link link : route.links()) {
            boolean climbs = link.child() == at;
            at = climbs ? link.parent() : link.child();
            if (!climbs) {
                toEnd.addLast(link);
            } else if (toEnd.pollLast() == null) {
                toUser.addFirst(link);
            }
        }
        Presence ofHops = route.hops().stream()
                .map(hop -> presenceOf(hop.manifest(), hop.span()))
                .reduce(Presence.ALWAYS, Presence::and);
        for (ComponentInstance top : instances.getOrDefault(
                toUser.isEmpty() ? route.user() : toUser.getFirst().parent(), List.of())) {
            ComponentInstance user = descend(top, toUser);
            ComponentInstance end = descend(top, toEnd);
            Presence presence = ofHops.and(user.presence()).and(end.presence());
            if (!presence.possible().isEmpty()) {
                placed.add(new InstanceRoute(route, user, end, presence));
            }
        }
    }

    private ComponentInstance descend(ComponentInstance top, Collection<Link> links) {
        ComponentInstance instance = top;
        for (Link link : links) {
            instance = below(instance, link);
        }
        return instance;
    }
}
