package dev.manifestlint.engine.input.routes;

import dev.manifestlint.engine.base.Query;
import dev.manifestlint.engine.input.include.Assembly;
import dev.manifestlint.engine.input.include.IncludeTrees;
import dev.manifestlint.engine.input.include.Includers;
import dev.manifestlint.engine.project.CollectionMembers;
import dev.manifestlint.engine.project.Inventory;
import dev.manifestlint.engine.project.Project;
import dev.manifestlint.engine.syntax.Node;
import dev.manifestlint.engine.syntax.ObjectNode;
import dev.manifestlint.engine.syntax.StringNode;
import dev.manifestlint.engine.vfs.SourceLoader;
import dev.manifestlint.fact.cml.ChildUrl;
import dev.manifestlint.source.Format;
import dev.manifestlint.source.Span;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;

/** Which of a project's CML manifests are parents and children of which. Little but their syntax is read to find out. */
public final class Realms {
    /** A child as it is written, without spans, so that most edits leave the realms as they are. */
    public record Declared(String name, String url) {
        ChildUrl parsedUrl() {
            return ChildUrl.parse(url, NOWHERE);
        }
    }

    private static final Span NOWHERE =
            SourceLoader.withoutText(Path.of(""), "").start();

    private static final Query<Project, Path, List<Declared>> DECLARED = Query.derived(Realms::declaredIn);
    private static final Query<Project, IncludeTrees, Realms> ALL = Query.derived(Realms::new);

    private final Map<Path, Map<Declared, Located>> children = new HashMap<>();
    private final Map<Path, Set<Path>> parents = new HashMap<>();
    private final Map<Path, Set<Path>> basesOfParts = new HashMap<>();
    private final Map<Path, Set<Memberships.Member>> members;
    private final Map<Path, Map<CollectionMembers, Integer>> entries;
    private final Set<Path> configuredMembers;
    private final Set<Path> staticChildren;
    private final Map<Path, Set<String>> collectionsByMember = new HashMap<>();

    public static Realms of(Project project, IncludeTrees cml) {
        return project.ask(ALL, cml);
    }

    private Realms(Project project, IncludeTrees cml) {
        for (Path base : Assembly.realms(project).keySet()) {
            for (Path part : cml.membersOf(project, base)) {
                basesOfParts.computeIfAbsent(part, unused -> new HashSet<>()).add(base);
            }
        }
        Set<String> ownPackages = namesOfOwnPackages(project);
        for (Path parent : possibleParents(project)) {
            for (Path member : cml.membersOf(project, parent)) {
                for (Declared declared : project.ask(DECLARED, member)) {
                    Located child = ChildLocator.of(project).locate(project, declared, parent, ownPackages);
                    if (child != null) {
                        children.computeIfAbsent(parent, unused -> new HashMap<>())
                                .put(declared, child);
                        parents.computeIfAbsent(child.manifest(), unused -> new HashSet<>())
                                .add(parent);
                    }
                }
            }
        }
        staticChildren = Set.copyOf(parents.keySet());
        Memberships found = new Memberships(
                project,
                file -> basesOfParts.getOrDefault(file, Set.of()),
                child -> parents.getOrDefault(child, Set.of()));
        members = found.byParent();
        entries = found.entries();
        configuredMembers = found.configuredMembers();
        members.forEach((parent, held) -> {
            for (Memberships.Member member : held) {
                parents.computeIfAbsent(member.manifest(), unused -> new HashSet<>())
                        .add(parent);
                collectionsByMember
                        .computeIfAbsent(member.manifest(), unused -> new TreeSet<>())
                        .add(member.collection());
            }
        });
    }

    /** The components that some realm takes from a package of the same name. */
    private static Set<String> namesOfOwnPackages(Project project) {
        Set<String> names = new HashSet<>();
        for (List<Declared> ofFile : project.askAll(DECLARED, Inventory.of(project, Format.CML))) {
            for (Declared child : ofFile) {
                ChildUrl url = child.parsedUrl();
                if (url.packageName().equals(url.componentName())) {
                    names.add(url.componentName());
                }
            }
        }
        return names;
    }

    private static Set<Path> possibleParents(Project project) {
        List<Path> manifests = Inventory.of(project, Format.CML);
        Iterator<List<Declared>> declared = project.askAll(DECLARED, manifests).iterator();
        Set<Path> possible = new TreeSet<>();
        for (Path manifest : manifests) {
            if (!declared.next().isEmpty()) {
                possible.add(manifest);
            }
        }
        possible.addAll(Includers.of(project, Format.CML, possible));
        possible.addAll(Assembly.realms(project).keySet());
        return possible;
    }

    private static List<Declared> declaredIn(Project project, Path file) {
        List<Declared> declared = new ArrayList<>();
        for (Node child :
                project.document(file).root() instanceof ObjectNode root ? root.itemsOf("children") : List.<Node>of()) {
            if (child instanceof ObjectNode object
                    && object.get("name") instanceof StringNode name
                    && object.get("url") instanceof StringNode url) {
                declared.add(new Declared(name.value(), url.value()));
            }
        }
        return declared;
    }

    /** Where those of a manifest's children lead that are known. */
    public Map<Declared, Located> childrenOf(Path parent) {
        return children.getOrDefault(parent, Map.of());
    }

    /** The known members of a manifest's collections. */
    Set<Memberships.Member> membersOf(Path parent) {
        return members.getOrDefault(parent, Set.of());
    }

    /** The entries of the configuration's {@code collections} that speak of a manifest, with how many members each has. */
    Map<CollectionMembers, Integer> entriesFor(Path parent) {
        return entries.getOrDefault(parent, Map.of());
    }

    Placement placementOf(Path manifest) {
        return new Placement(
                staticChildren.contains(manifest),
                collectionsByMember.getOrDefault(manifest, Set.of()),
                configuredMembers.contains(manifest));
    }

    /** The manifests whose children or members are not the same in other realms. */
    Set<Path> parentsThatDifferFrom(Realms other) {
        Set<Path> differing = new HashSet<>(children.keySet());
        differing.addAll(other.children.keySet());
        differing.addAll(members.keySet());
        differing.addAll(other.members.keySet());
        differing.removeIf(parent -> childrenOf(parent).equals(other.childrenOf(parent))
                && membersOf(parent).equals(other.membersOf(parent)));
        return differing;
    }

    /** The manifests that a route through any of these can touch: their ancestors, and all that descends from those. */
    public Set<Path> around(Collection<Path> focus) {
        Set<Path> withBases = closure(focus, path -> basesOfParts.getOrDefault(path, Set.of()));
        return closure(closure(withBases, path -> parents.getOrDefault(path, Set.of())), this::manifestsBelow);
    }

    /** Splits manifests into sets that no link connects. */
    public List<Set<Path>> families(Set<Path> members) {
        List<Set<Path>> families = new ArrayList<>();
        Set<Path> placed = new HashSet<>();
        for (Path member : members) {
            if (!placed.contains(member)) {
                Set<Path> family = closure(List.of(member), path -> {
                    List<Path> neighbours = manifestsBelow(path);
                    neighbours.addAll(parents.getOrDefault(path, Set.of()));
                    neighbours.retainAll(members);
                    return neighbours;
                });
                placed.addAll(family);
                families.add(family);
            }
        }
        return families;
    }

    private List<Path> manifestsBelow(Path parent) {
        List<Path> manifests = new ArrayList<>();
        childrenOf(parent).values().forEach(child -> manifests.add(child.manifest()));
        membersOf(parent).forEach(member -> manifests.add(member.manifest()));
        return manifests;
    }

    private static Set<Path> closure(Collection<Path> from, Function<Path, Collection<Path>> neighbours) {
        Set<Path> reached = new TreeSet<>();
        for (Deque<Path> pending = new ArrayDeque<>(from); !pending.isEmpty(); ) {
            Path path = pending.pop();
            if (reached.add(path)) {
                pending.addAll(neighbours.apply(path));
            }
        }
        return reached;
    }
}
