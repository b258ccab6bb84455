package dev.manifestlint.feature.impact;

import dev.manifestlint.engine.input.routes.ComponentManifests;
import dev.manifestlint.fact.Manifest;
import dev.manifestlint.fact.cml.Child;
import dev.manifestlint.fact.cml.ChildUrl;
import dev.manifestlint.fact.cml.Instance;
import dev.manifestlint.fact.route.Link;
import dev.manifestlint.fact.route.Route;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The parents of each manifest in two snapshots. Manifests are named by their present paths. */
final class Hierarchy {
    /** A child declaration, in a form that is equal in both snapshots. */
    record Slot(String parent, String target, String child) {
        @Override
        public String toString() {
            return parent + " " + target;
        }
    }

    private final ManifestPairs versions;
    private final Map<String, Set<Slot>> before = new HashMap<>();
    private final Map<String, Set<Slot>> after = new HashMap<>();
    private final Map<Slot, Slot> renamed = new HashMap<>();
    private final IdentityHashMap<Link, Slot> slots = new IdentityHashMap<>();
    private final Set<String> withMoreParents = new HashSet<>();
    private final Map<List<String>, Link> oldLinks = new HashMap<>();

    Hierarchy(ManifestPairs versions, List<Link> old, List<Link> fresh) {
        this.versions = versions;
        old.forEach(link -> add(before, written(link)));
        fresh.forEach(link -> add(after, written(link)));
        after.forEach(this::findRenames);
        before.clear();
        for (Link link : old) {
            Slot slot = written(link);
            oldLinks.put(List.of(slot.parent(), slot.target()), link);
            slots.put(link, renamed.getOrDefault(slot, slot));
            add(before, slotOf(link));
        }
        after.forEach((child, parents) -> {
            if (parents.size() > before.getOrDefault(child, Set.of()).size()) {
                withMoreParents.add(child);
            }
        });
    }

    private static void add(Map<String, Set<Slot>> side, Slot slot) {
        side.computeIfAbsent(slot.child(), unused -> new LinkedHashSet<>()).add(slot);
    }

    private Slot written(Link link) {
        return new Slot(versions.pathNow(link.parent()), link.target(), versions.pathNow(link.child()));
    }

    /** A child has been renamed if its realm has lost just one child with that manifest, and got just one. */
    private void findRenames(String child, Set<Slot> fresh) {
        Set<Slot> old = before.getOrDefault(child, Set.of());
        Map<String, List<Slot>> gone = byParent(old, fresh);
        byParent(fresh, old).forEach((parent, added) -> {
            List<Slot> removed = gone.getOrDefault(parent, List.of());
            if (added.size() == 1 && removed.size() == 1) {
                renamed.put(removed.get(0), added.get(0));
            }
        });
    }

    private static Map<String, List<Slot>> byParent(Set<Slot> slots, Set<Slot> except) {
        return slots.stream().filter(slot -> !except.contains(slot)).collect(Collectors.groupingBy(Slot::parent));
    }

    /** For a link of either snapshot. A renamed child has its present name. */
    Slot slotOf(Link link) {
        return slots.computeIfAbsent(link, this::written);
    }

    /** Where a manifest is a child now. */
    Set<Slot> above(String manifest) {
        return after.getOrDefault(manifest, Set.of());
    }

    boolean existed(Slot slot) {
        return before.getOrDefault(slot.child(), Set.of()).contains(slot);
    }

    boolean hasMoreParents(String manifest) {
        return withMoreParents.contains(manifest);
    }

    /** Whether a child is declared as it was, and its manifest has been deleted from the project. */
    boolean hasLostManifest(Instance receiver) {
        Link old = oldLinks.get(List.of(versions.pathNow(receiver.manifest()), "#" + receiver.name()));
        return old != null
                && urlOf(old.declaration()).equals(urlOf(receiver))
                && versions.across(ComponentManifests.targetOf(old.child()), false) == null;
    }

    /** Empty unless it is a child with a valid URL. */
    static String urlOf(@Nullable Instance instance) {
        ChildUrl url = instance instanceof Child child ? child.url() : null;
        return url == null ? "" : url.text();
    }

    /** The slots that a route climbs through from its user. They tell the user's instances apart. */
    List<Slot> ancestorsOn(Route route) {
        List<Slot> ancestors = new ArrayList<>();
        walk(route, ancestors, new ArrayDeque<>());
        return ancestors;
    }

    /** The slots from the top of a route down to its end. They tell the provider's instances apart. */
    List<Slot> descendantsOn(Route route) {
        Deque<Slot> descendants = new ArrayDeque<>();
        walk(route, new ArrayList<>(), descendants);
        return List.copyOf(descendants);
    }

    private void walk(Route route, List<Slot> ancestors, Deque<Slot> descendants) {
        Manifest at = route.user();
        for (Link link : route.links()) {
            boolean climbs = link.child() == at;
            at = climbs ? link.parent() : link.child();
            if (!climbs) {
                descendants.addLast(slotOf(link));
            } else if (descendants.pollLast() == null) {
                ancestors.add(slotOf(link));
            }
        }
    }
}
