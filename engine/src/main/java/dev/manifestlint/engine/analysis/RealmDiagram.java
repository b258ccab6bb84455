package dev.manifestlint.engine.analysis;

import dev.manifestlint.engine.base.FactLists;
import dev.manifestlint.fact.Manifest;
import dev.manifestlint.fact.cml.Child;
import dev.manifestlint.fact.cml.Expose;
import dev.manifestlint.fact.cml.Instance;
import dev.manifestlint.fact.cml.Offer;
import dev.manifestlint.fact.cml.Routed;
import dev.manifestlint.fact.route.Break;
import dev.manifestlint.fact.route.Link;
import dev.manifestlint.fact.route.Need;
import dev.manifestlint.fact.route.Route;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/** A realm as boxes and arrows. Each manifest is drawn once, however many instances of it there are. */
public final class RealmDiagram {
    /** A manifest that has children or collections, or the one at the top. */
    public record Cluster(String id, String title, List<Box> boxes) {}

    /** {@code known} is false for a collection, or a child whose manifest is not in the project. */
    public record Box(String id, List<String> lines, boolean known) {}

    /** From a source to whatever receives from it; {@code containment} joins a child to the cluster of its manifest. */
    public record Arrow(String from, String to, List<String> lines, boolean broken, boolean containment) {}

    private static final int MOST_LINES = 8;

    private final List<Cluster> clusters = new ArrayList<>();
    private final List<Arrow> arrows = new ArrayList<>();

    private final Map<Manifest, List<Object>> facts = new HashMap<>();
    private final Map<Manifest, Integer> numbers = new LinkedHashMap<>();
    private final Map<String, String> ids = new HashMap<>();
    private final Set<Routed> blamed = Collections.newSetFromMap(new IdentityHashMap<>());

    public RealmDiagram(RouteMap map) {
        map.all(Instance.class).forEach(instance -> factsOf(instance.manifest()).add(instance));
        map.all(Routed.class).forEach(route -> factsOf(route.manifest()).add(route));
        map.all(Link.class).forEach(link -> factsOf(link.parent()).add(link));
        for (Break fault : map.all(Break.class)) {
            Link unserved = fault.unserved();
            boolean broken = fault.cause().outcome() == Route.Outcome.BROKEN;
            if (broken && unserved != null) {
                factsOf(unserved.parent()).add(fault);
            } else if (broken && fault.blamed() != null) {
                blamed.add(fault.blamed());
            }
        }
        numbers.put(map.manifest(), 0);
        for (Deque<Manifest> pending = new ArrayDeque<>(List.of(map.manifest())); !pending.isEmpty(); ) {
            draw(pending.remove(), pending);
        }
    }

    public List<Cluster> clusters() {
        return clusters;
    }

    public List<Arrow> arrows() {
        return arrows;
    }

    private List<Object> factsOf(Manifest manifest) {
        return facts.computeIfAbsent(manifest, unused -> new ArrayList<>());
    }

    private <T> List<T> all(Manifest manifest, Class<T> type) {
        return FactLists.ofType(factsOf(manifest), type);
    }

    private void draw(Manifest realm, Deque<Manifest> pending) {
        Map<String, Box> boxes = new LinkedHashMap<>();
        boxes.put("self", new Box(idOf(realm, "self"), List.of("self"), true));
        Map<String, Link> links = new HashMap<>();
        all(realm, Link.class).stream()
                .filter(link -> !link.member())
                .forEach(link -> links.putIfAbsent(link.name(), link));
        for (Instance instance : all(realm, Instance.class).stream()
                .sorted(Comparator.comparingInt(Instance::order))
                .toList()) {
            Link link = links.get(instance.name());
            String detail = link != null
                    ? String.valueOf(link.child().file().location().getFileName())
                    : instance instanceof Child ? "not in the project" : "collection";
            boxes.put(
                    instance.node(),
                    new Box(idOf(realm, instance.node()), List.of(instance.node(), detail), link != null));
            if (link != null && !all(link.child(), Instance.class).isEmpty()) {
                if (numbers.putIfAbsent(link.child(), numbers.size()) == null) {
                    pending.add(link.child());
                }
                arrows.add(new Arrow(idOf(realm, instance.node()), idOf(link.child(), "self"), List.of(), false, true));
            }
        }
        routesOf(realm).forEach((ends, names) -> {
            for (String end : ends.subList(0, 2)) {
                boxes.computeIfAbsent(end, unused -> new Box(idOf(realm, end), List.of(end), false));
            }
            arrows.add(new Arrow(
                    idOf(realm, ends.get(0)),
                    idOf(realm, ends.get(1)),
                    shortened(names),
                    !ends.get(2).isEmpty(),
                    false));
        });
        clusters.add(new Cluster("realm" + numbers.get(realm), realm.path(), List.copyOf(boxes.values())));
    }

    /** Source, target and any mark of breakage, to the names that go that way. */
    private Map<List<String>, Set<String>> routesOf(Manifest realm) {
        Map<List<String>, Set<String>> routes = new TreeMap<>(Comparator.comparing(List::toString));
        for (Routed route : all(realm, Routed.class)) {
            String source = route.source().text().replaceFirst("/.*", "");
            String target =
                    route instanceof Offer offer ? offer.to() : route instanceof Expose expose ? expose.to() : "self";
            if (!source.isEmpty() && !target.isEmpty()) {
                boolean broken = blamed.contains(route);
                routes.computeIfAbsent(List.of(source, target, broken ? "broken" : ""), unused -> new TreeSet<>())
                        .add((broken ? "broken: " : "") + route.name());
            }
        }
        for (Break fault : all(realm, Break.class)) {
            if (fault.at() instanceof Need need && fault.unserved() != null) {
                routes.computeIfAbsent(List.of("self", fault.unserved().target(), "broken"), unused -> new TreeSet<>())
                        .add("broken, not offered: " + need.wanted().name());
            }
        }
        return routes;
    }

    private static List<String> shortened(Set<String> names) {
        return names.size() <= MOST_LINES
                ? List.copyOf(names)
                : Stream.concat(
                                names.stream().limit(MOST_LINES - 1),
                                Stream.of("and " + (names.size() - MOST_LINES + 1) + " more"))
                        .toList();
    }

    private String idOf(Manifest realm, String node) {
        return ids.computeIfAbsent(numbers.get(realm) + " " + node, unused -> "n" + ids.size());
    }
}
