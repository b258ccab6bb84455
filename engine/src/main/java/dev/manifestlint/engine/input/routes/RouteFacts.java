package dev.manifestlint.engine.input.routes;

import dev.manifestlint.engine.base.Query;
import dev.manifestlint.engine.input.cml.Component;
import dev.manifestlint.engine.input.cml.Components;
import dev.manifestlint.engine.input.cml.ImpliedFacts;
import dev.manifestlint.engine.input.include.Assembly;
import dev.manifestlint.engine.input.include.MergedRealm;
import dev.manifestlint.engine.platform.AssembledRealm;
import dev.manifestlint.engine.platform.PlatformRealm;
import dev.manifestlint.engine.project.CollectionMembers;
import dev.manifestlint.engine.project.Project;
import dev.manifestlint.engine.project.Unit;
import dev.manifestlint.fact.cml.Capability;
import dev.manifestlint.fact.cml.CapabilityType;
import dev.manifestlint.fact.cml.Child;
import dev.manifestlint.fact.cml.ChildCollection;
import dev.manifestlint.fact.cml.ChildUrl;
import dev.manifestlint.fact.cml.ConfigField;
import dev.manifestlint.fact.cml.ConfigSupply;
import dev.manifestlint.fact.cml.ConfigUse;
import dev.manifestlint.fact.cml.Declaration;
import dev.manifestlint.fact.cml.DeclaredNames;
import dev.manifestlint.fact.cml.Environment;
import dev.manifestlint.fact.cml.Reference;
import dev.manifestlint.fact.cml.Routed;
import dev.manifestlint.fact.cml.Setting;
import dev.manifestlint.fact.cml.Unseen;
import dev.manifestlint.fact.cml.UnseenFacets;
import dev.manifestlint.fact.cml.Use;
import dev.manifestlint.fact.route.Aggregates;
import dev.manifestlint.fact.route.Alternative;
import dev.manifestlint.fact.route.ConfiguredCollection;
import dev.manifestlint.fact.route.Focus;
import dev.manifestlint.fact.route.Link;
import dev.manifestlint.fact.route.NearMiss;
import dev.manifestlint.fact.route.Purpose;
import dev.manifestlint.fact.route.RootRealm;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gathers what the route rules need of a family of manifests, and the links between them. */
public final class RouteFacts {
    /** Keeps a change to one realm from reaching the families of all the others. */
    private static final Query<Project, Path, Map<Realms.Declared, Located>> CHILDREN =
            Query.derived((project, parent) -> realms(project).childrenOf(parent));

    private static final Query<Project, Path, Set<Memberships.Member>> MEMBERS =
            Query.derived((project, parent) -> realms(project).membersOf(parent));

    private static final Query<Project, Path, Map<CollectionMembers, Integer>> ENTRIES =
            Query.derived((project, parent) -> realms(project).entriesFor(parent));

    private static final Query<Project, Path, Placement> PLACEMENT =
            Query.derived((project, manifest) -> realms(project).placementOf(manifest));

    private static final Query<Project, Family, List<Unit>> UNITS = Query.derived((project, family) -> {
        Path first = family.members().iterator().next();
        return family.members().size() == 1 && !routesAlone(project, first)
                ? List.of()
                : List.of(new Unit(RoutesKind.RULES, project.document(first).file(), of(project, family)));
    });

    private RouteFacts() {}

    public static Realms realms(Project project) {
        return Realms.of(project, Components.INCLUDES);
    }

    /** None if the family can have no broken route. */
    public static List<Unit> units(Project project, Family family) {
        return project.ask(UNITS, family);
    }

    public static List<Object> of(Project project, Family family) {
        List<Object> facts = new ArrayList<>();
        for (Path path : family.members()) {
            Component component = Components.assembled(project, path);
            facts.add(new NearMiss(component.manifest(), component.facts()));
            if (family.focus().contains(path)) {
                facts.add(new Focus(component.manifest()));
            }
            for (Object fact : component.facts()) {
                if (matters(fact)) {
                    facts.add(fact);
                }
            }
            facts.addAll(ImpliedFacts.of(component));
            facts.add(new Purpose(component.manifest(), TestSetups.isForTests(project, path)));
            facts.add(Aggregates.among(component.manifest(), component.facts()));
            facts.addAll(placesInPlatform(project, path, component));
            project.ask(ENTRIES, path)
                    .forEach((entry, members) -> facts.add(
                            new ConfiguredCollection(component.manifest(), entry.collection(), entry.span(), members)));
            if (component.manifest().assembled()) {
                facts.addAll(component.all(DeclaredNames.class));
                facts.addAll(Alternative.among(component.facts()));
                facts.addAll(asRoot(project, path, component));
            }
            facts.addAll(linksFrom(project, path, component));
            facts.addAll(linksToMembers(project, path, component));
            facts.addAll(GeneratedChildren.of(project, path));
        }
        return facts;
    }

    private static List<RootRealm> asRoot(Project project, Path path, Component component) {
        MergedRealm realm = Assembly.realmOf(project, path);
        PlatformRealm builtIns = realm == null || !realm.packageName().equals(realm.component())
                ? null
                : AssembledRealm.builtInsOf(realm.component());
        return builtIns == null ? List.of() : List.of(new RootRealm(component.manifest(), builtIns));
    }

    /** The facts that say that a manifest is a test or a driver. */
    private static List<Object> placesInPlatform(Project project, Path path, Component component) {
        Placement placement = project.ask(PLACEMENT, path);
        return Stream.<Object>concat(
                        Stream.ofNullable(TestSetups.of(project, path, component, placement)),
                        Stream.ofNullable(Drivers.of(project, path, component, placement)))
                .toList();
    }

    private static List<Link> linksToMembers(Project project, Path path, Component parent) {
        Set<Memberships.Member> members = project.ask(MEMBERS, path);
        Map<String, List<ChildCollection>> byName = members.isEmpty()
                ? Map.of()
                : parent.all(ChildCollection.class).stream().collect(Collectors.groupingBy(ChildCollection::name));
        List<Link> links = new ArrayList<>();
        for (Memberships.Member member : members) {
            List<ChildCollection> declared = byName.getOrDefault(member.collection(), List.of());
            for (ChildCollection collection : declared) {
                links.add(Link.toMember(
                        collection,
                        Components.assembled(project, member.manifest()).manifest(),
                        parent.manifest().assembled() && declared.size() > 1,
                        member.platform()));
            }
        }
        return links;
    }

    private static List<Link> linksFrom(Project project, Path path, Component parent) {
        Map<Realms.Declared, Located> known = project.ask(CHILDREN, path);
        List<Child> children = known.isEmpty() ? List.of() : parent.all(Child.class);
        Map<String, Integer> declarations = new HashMap<>();
        children.forEach(child -> declarations.merge(child.name(), 1, Integer::sum));
        List<Link> links = new ArrayList<>();
        for (Child child : children) {
            Located located = locate(child, known);
            if (located != null) {
                List<String> rivals = new ArrayList<>();
                located.rivals().forEach(rival -> rivals.add(project.relative(rival)));
                links.add(new Link(
                        parent.manifest(),
                        child,
                        Components.assembled(project, located.manifest()).manifest(),
                        // A realm that seems to hold itself may well hold a namesake from elsewhere.
                        located.certain() && !located.manifest().equals(path),
                        rivals,
                        located.moreRivals(),
                        parent.manifest().assembled() && declarations.getOrDefault(child.name(), 0) > 1));
            }
        }
        return links;
    }

    /** Whether a manifest with no known parent or child can still have a broken route: through a dictionary, an environment, an assembly shard, its own config, a test realm or a driver collection. */
    private static boolean routesAlone(Project project, Path path) {
        return !project.ask(CHILDREN, path).isEmpty()
                || !GeneratedChildren.of(project, path).isEmpty()
                || Components.get(project, path).manifest().assembled()
                || !project.ask(ENTRIES, path).isEmpty()
                || !placesInPlatform(project, path, Components.get(project, path))
                        .isEmpty()
                || Components.get(project, path).facts().stream()
                        .anyMatch(fact -> fact instanceof Environment
                                || fact instanceof ConfigSupply
                                || (fact instanceof Capability own && own.type() == CapabilityType.DICTIONARY)
                                || (fact instanceof Use use
                                        && use.type() == CapabilityType.DIRECTORY
                                        && use.source().kind() == Reference.Kind.FRAMEWORK));
    }

    private static boolean matters(Object fact) {
        return fact instanceof Routed routed
                ? routed.effective()
                : fact instanceof Declaration
                        || fact instanceof Unseen
                        || fact instanceof UnseenFacets
                        || fact instanceof ConfigUse
                        || fact instanceof ConfigSupply
                        || fact instanceof ConfigField
                        || (fact instanceof Setting setting
                                && (setting.key().equals("runner")
                                        || setting.block().equals("facets")));
    }

    private static @Nullable Located locate(Child child, Map<Realms.Declared, Located> children) {
        ChildUrl url = child.url();
        return url == null ? null : children.get(new Realms.Declared(child.name(), url.text()));
    }
}
