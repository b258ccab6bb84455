package dev.manifestlint.engine.project.realm;

import dev.manifestlint.engine.base.Limits;
import dev.manifestlint.engine.project.IncludedFile;
import dev.manifestlint.engine.project.Project;
import dev.manifestlint.engine.read.cml.Component;
import dev.manifestlint.engine.read.cml.Components;
import dev.manifestlint.engine.syntax.Node;
import dev.manifestlint.engine.syntax.ObjectNode;
import dev.manifestlint.engine.syntax.StringNode;
import dev.manifestlint.fact.cml.Capability;
import dev.manifestlint.fact.cml.CapabilityType;
import dev.manifestlint.fact.cml.Child;
import dev.manifestlint.fact.cml.ChildUrl;
import dev.manifestlint.fact.cml.Declaration;
import dev.manifestlint.fact.cml.Environment;
import dev.manifestlint.fact.cml.Reference;
import dev.manifestlint.fact.cml.Routed;
import dev.manifestlint.fact.cml.Setting;
import dev.manifestlint.fact.cml.Unseen;
import dev.manifestlint.fact.cml.Use;
import dev.manifestlint.fact.route.Focus;
import dev.manifestlint.fact.route.Link;
import dev.manifestlint.fact.route.NearMiss;
import dev.manifestlint.source.Format;
import dev.manifestlint.source.Span;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Which of a project's CML manifests are parents and children of which. Only their syntax is read to find out. */
public final class Realms {
    private final Project project;
    private final Components components;
    private final Set<Path> manifests;
    /** For each parent, where each of its child URLs leads. */
    private final Map<Path, Map<Span, ChildLocator.Located>> children = new HashMap<>();

    private final Map<Path, Set<Path>> parents = new HashMap<>();

    public Realms(Project project, Components components, List<Path> named) {
        this.project = project;
        this.components = components;
        this.manifests = project.everyFile(Format.CML);
        manifests.addAll(named);
        ChildLocator locator = null;
        for (Path parent : possibleParents()) {
            for (ObjectNode declared : childrenDeclaredBy(parent)) {
                StringNode url = declared.string("url");
                String name = declared.text("name");
                if (url == null || name == null) {
                    continue;
                }
                locator = locator == null ? new ChildLocator(project, manifests) : locator;
                ChildLocator.Located child = locator.locate(name, ChildUrl.parse(url.value(), url.span()), parent);
                if (child != null) {
                    children.computeIfAbsent(parent, unused -> new HashMap<>()).put(url.span(), child);
                    parents.computeIfAbsent(child.manifest(), unused -> new HashSet<>())
                            .add(parent);
                }
            }
        }
    }

    private Set<Path> possibleParents() {
        List<Path> declaring = new ArrayList<>(manifests);
        declaring.removeIf(
                path -> !project.load(path, Limits.MANIFEST_BYTES).file().text().contains("children"));
        Set<Path> possible = new TreeSet<>(declaring);
        possible.addAll(components.includes().includersOf(declaring));
        return possible;
    }

    private List<ObjectNode> childrenDeclaredBy(Path parent) {
        List<ObjectNode> declared = new ArrayList<>();
        for (IncludedFile file : components.includes().treeOf(parent).files()) {
            for (Node child :
                    file.document().root() instanceof ObjectNode root ? root.itemsOf("children") : List.<Node>of()) {
                if (child instanceof ObjectNode object) {
                    declared.add(object);
                }
            }
        }
        return declared;
    }

    /** The manifests that a route through any of these can touch: their ancestors, and all that descends from those. */
    public Set<Path> around(Collection<Path> focus) {
        return closure(closure(focus, path -> parents.getOrDefault(path, Set.of())), this::childrenOf);
    }

    /** Splits manifests into sets that no link connects. */
    public List<Set<Path>> families(Set<Path> members) {
        List<Set<Path>> families = new ArrayList<>();
        Set<Path> placed = new HashSet<>();
        for (Path member : members) {
            if (!placed.contains(member)) {
                Set<Path> family = closure(
                        List.of(member),
                        path -> Stream.concat(childrenOf(path).stream(), parents.getOrDefault(path, Set.of()).stream())
                                .filter(members::contains)
                                .toList());
                placed.addAll(family);
                families.add(family);
            }
        }
        return families;
    }

    /** The facts that the route rules need of some manifests. {@code focus} are those that were asked about. */
    public List<Object> factsOf(Set<Path> family, Set<Path> focus) {
        List<Object> facts = new ArrayList<>();
        for (Path path : family) {
            Component component = components.get(path);
            facts.add(new NearMiss(component.manifest(), component.facts()));
            if (focus.contains(path)) {
                facts.add(new Focus(component.manifest()));
            }
            for (Object fact : component.facts()) {
                if (matters(fact)) {
                    facts.add(fact);
                }
                ChildLocator.Located located = fact instanceof Child child ? locate(path, child) : null;
                if (fact instanceof Child child && located != null) {
                    // A realm that seems to hold itself may well hold a namesake from elsewhere.
                    boolean certain = located.certain() && !located.manifest().equals(path);
                    facts.add(new Link(
                            component.manifest(),
                            child,
                            components.get(located.manifest()).manifest(),
                            certain));
                }
            }
        }
        return facts;
    }

    /** Whether a manifest with no known parent or child can still have a broken route: through a dictionary or environment. */
    public boolean routesAlone(Path path) {
        return children.containsKey(path)
                || components.get(path).facts().stream()
                        .anyMatch(fact -> fact instanceof Environment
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
                        || (fact instanceof Setting setting && setting.key().equals("runner"));
    }

    private ChildLocator.@Nullable Located locate(Path parent, Child child) {
        ChildUrl url = child.url();
        return url == null ? null : children.getOrDefault(parent, Map.of()).get(url.span());
    }

    private Collection<Path> childrenOf(Path parent) {
        return children.getOrDefault(parent, Map.of()).values().stream()
                .map(ChildLocator.Located::manifest)
                .toList();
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
