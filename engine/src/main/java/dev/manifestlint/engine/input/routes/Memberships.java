package dev.manifestlint.engine.input.routes;

import dev.manifestlint.engine.base.Query;
import dev.manifestlint.engine.input.cml.Components;
import dev.manifestlint.engine.input.include.Assembly;
import dev.manifestlint.engine.input.include.Includers;
import dev.manifestlint.engine.input.include.MergedRealm;
import dev.manifestlint.engine.platform.DriverCollections;
import dev.manifestlint.engine.platform.PlatformRealm;
import dev.manifestlint.engine.platform.TestRealm;
import dev.manifestlint.engine.project.CollectionMembers;
import dev.manifestlint.engine.project.Inventory;
import dev.manifestlint.engine.project.Project;
import dev.manifestlint.engine.syntax.Node;
import dev.manifestlint.engine.syntax.ObjectNode;
import dev.manifestlint.engine.syntax.StringNode;
import dev.manifestlint.source.Format;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Which manifests run in which of a project's collections. The configuration says so for any collection. Drivers and
 * typed tests go into the platform's collections, where the project declares those.
 */
final class Memberships {
    /**
     * A manifest in a collection.
     *
     * @param platform null unless it is a driver, or a test that the test manager launches there
     */
    record Member(
            String collection, Path manifest, @Nullable PlatformRealm platform) {}

    private static final Query<Project, Path, Set<String>> COLLECTIONS = Query.derived((project, file) -> {
        Set<String> names = new TreeSet<>();
        for (Node item : project.document(file).root() instanceof ObjectNode root
                ? root.itemsOf("collections")
                : List.<Node>of()) {
            if (item instanceof ObjectNode entry && entry.get("name") instanceof StringNode name) {
                names.add(name.value());
            }
        }
        return names;
    });

    private static final Query<Project, Path, Boolean> IS_COMPONENT =
            Query.derived((project, path) -> ComponentManifests.isComponent(
                    project, Components.INCLUDES.of(project, path).manifest()));

    private final Project project;
    private final Function<Path, Set<Path>> basesOf;
    private final Function<Path, Set<Path>> staticParentsOf;
    private final Map<Path, Set<Member>> byParent = new HashMap<>();
    private final Map<CollectionMembers, Set<Path>> configured = new LinkedHashMap<>();
    private final Map<Path, List<CollectionMembers>> entriesByParent = new HashMap<>();

    /** {@code basesOf} gives the assembled realms that a file is a part of. */
    Memberships(Project project, Function<Path, Set<Path>> basesOf, Function<Path, Set<Path>> staticParentsOf) {
        this.project = project;
        this.basesOf = basesOf;
        this.staticParentsOf = staticParentsOf;
        project.settings().collections().forEach(this::addConfigured);
        addThoseOfPlatform();
    }

    Map<Path, Set<Member>> byParent() {
        return byParent;
    }

    /** For each manifest, the entries of the configuration that speak of it, with how many members each has. */
    Map<Path, Map<CollectionMembers, Integer>> entries() {
        Map<Path, Map<CollectionMembers, Integer>> entries = new HashMap<>();
        entriesByParent.forEach((parent, own) ->
                own.forEach(entry -> entries.computeIfAbsent(parent, unused -> new LinkedHashMap<>())
                        .put(entry, configured.getOrDefault(entry, Set.of()).size())));
        return entries;
    }

    Set<Path> configuredMembers() {
        Set<Path> members = new HashSet<>();
        configured.values().forEach(members::addAll);
        return members;
    }

    private void addConfigured(CollectionMembers entry) {
        Set<Path> hosts = hostsOf(project.canonical(entry.file()));
        Set<Path> members = selectedBy(entry, hosts);
        configured.put(entry, members);
        for (Path host : hosts) {
            entriesByParent.computeIfAbsent(host, unused -> new ArrayList<>(1)).add(entry);
            for (Path member : members) {
                add(
                        host,
                        new Member(
                                entry.collection(),
                                member,
                                Drivers.isDriver(project, member)
                                        ? DriverCollections.inProject(entry.collection())
                                        : null));
            }
        }
    }

    /** A folder also holds its components' shards, tests and static children, which are members only if they are named. */
    private Set<Path> selectedBy(CollectionMembers entry, Set<Path> hosts) {
        boolean inTest = hosts.stream().allMatch(host -> TestSetups.isForTests(project, host));
        Set<Path> named = new TreeSet<>();
        Set<Path> matched = new TreeSet<>();
        for (Path manifest : Inventory.of(project, Format.CML)) {
            String path = project.relative(manifest);
            if (entry.members().matches(path) && !hosts.contains(manifest)) {
                if (entry.named().matches(path)) {
                    named.add(manifest);
                } else if (project.ask(IS_COMPONENT, manifest)
                        && (inTest || !TestSetups.isForTests(project, manifest))) {
                    matched.add(manifest);
                }
            }
        }
        Set<Path> members = new TreeSet<>(named);
        for (Path manifest : matched) {
            if (staticParentsOf.apply(manifest).stream()
                    .noneMatch(
                            parent -> matched.contains(parent) || named.contains(parent) || hosts.contains(parent))) {
                members.add(manifest);
            }
        }
        return members;
    }

    private void addThoseOfPlatform() {
        List<Path> manifests = Inventory.of(project, Format.CML);
        Iterator<Set<String>> declared = project.askAll(COLLECTIONS, manifests).iterator();
        Map<String, Set<Path>> hosts = new HashMap<>();
        for (Path file : manifests) {
            for (String name : declared.next()) {
                Set<Path> found = new TreeSet<>(TestRealm.isCollection(file, name) ? hostsOf(file) : Set.of());
                for (Path base : basesOf.apply(file)) {
                    MergedRealm realm = Assembly.realmOf(project, base);
                    if (realm != null && DriverCollections.has(realm.component(), name)) {
                        found.add(base);
                    }
                }
                if (!found.isEmpty()) {
                    hosts.computeIfAbsent(name, unused -> new TreeSet<>()).addAll(found);
                }
            }
        }
        if (hosts.isEmpty()) {
            return;
        }
        Set<Path> placed = configuredMembers();
        for (Path manifest : manifests) {
            if (staticParentsOf.apply(manifest).isEmpty() && !placed.contains(manifest)) {
                for (PlatformRealm realm : platformRealmsOf(manifest)) {
                    hosts.getOrDefault(realm.collection(), Set.of())
                            .forEach(host -> add(host, new Member(realm.collection(), manifest, realm.inProject())));
                }
            }
        }
    }

    private List<PlatformRealm> platformRealmsOf(Path manifest) {
        List<PlatformRealm> realms = Drivers.isDriver(project, manifest)
                ? Drivers.collectionsOf(project, manifest)
                : TestSetups.realmsChosenFor(project, manifest);
        return realms.isEmpty() || project.ask(IS_COMPONENT, manifest) ? realms : List.of();
    }

    /** The components that a file is, or is a part of. A shard that nothing includes stands for itself. */
    private Set<Path> hostsOf(Path file) {
        Set<Path> hosts = new TreeSet<>(Includers.of(project, Format.CML, List.of(file)));
        hosts.add(file);
        hosts.addAll(basesOf.apply(file));
        hosts.removeIf(host -> !project.ask(IS_COMPONENT, host)
                || !(basesOf.apply(host).isEmpty() || basesOf.apply(host).contains(host)));
        return hosts.isEmpty() ? Set.of(file) : hosts;
    }

    private void add(Path host, Member member) {
        byParent.computeIfAbsent(host, unused -> new LinkedHashSet<>()).add(member);
    }
}
