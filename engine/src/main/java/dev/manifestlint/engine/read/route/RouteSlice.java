package dev.manifestlint.engine.read.route;

import dev.manifestlint.engine.base.FactLists;
import dev.manifestlint.fact.Manifest;
import dev.manifestlint.fact.cml.Backing;
import dev.manifestlint.fact.cml.CapabilityType;
import dev.manifestlint.fact.cml.Child;
import dev.manifestlint.fact.cml.Declaration;
import dev.manifestlint.fact.cml.Expose;
import dev.manifestlint.fact.cml.Instance;
import dev.manifestlint.fact.cml.Offer;
import dev.manifestlint.fact.cml.Reference;
import dev.manifestlint.fact.cml.Registration;
import dev.manifestlint.fact.cml.Routed;
import dev.manifestlint.fact.cml.Setting;
import dev.manifestlint.fact.route.Link;
import dev.manifestlint.fact.route.NearMiss;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * Narrows a family's facts to those that a finding about some of its manifests can rest on, so that a leaf costs its own
 * routes and not its family's. It goes by names alone, and so keeps more than the rules will follow.
 *
 * <p>It keeps every entry whose route could pass through or end at those manifests, and all that a kept entry could lead
 * to. So nothing seems absent that is not. {@code RouteSliceTest} compares the outcome with that of all the facts.
 */
final class RouteSlice {
    /** Each step scans a manifest's entries, which pays only while the slice is small. */
    private static final int MOST_ENTRIES = 400;

    private final List<Object> facts;
    private final Map<Manifest, List<Routed>> entries = new HashMap<>();
    private final Map<Manifest, List<Link>> linksUp = new HashMap<>();
    private final Map<Manifest, List<Link>> linksDown = new HashMap<>();
    private final Map<Manifest, Set<String>> instances = new HashMap<>();

    /** The manifests that were asked about, and their descendants. */
    private final Set<Manifest> whole = new HashSet<>();

    private final Set<Routed> kept = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Set<Manifest> members = new HashSet<>();

    private RouteSlice(List<Object> facts) {
        this.facts = facts;
        for (Object fact : facts) {
            if (fact instanceof Routed entry) {
                entries.computeIfAbsent(entry.manifest(), unused -> new ArrayList<>())
                        .add(entry);
            } else if (fact instanceof Link link) {
                linksUp.computeIfAbsent(link.child(), unused -> new ArrayList<>())
                        .add(link);
                linksDown
                        .computeIfAbsent(link.parent(), unused -> new ArrayList<>())
                        .add(link);
            } else if (fact instanceof Instance instance) {
                instances
                        .computeIfAbsent(instance.manifest(), unused -> new HashSet<>())
                        .add(instance.name());
            }
        }
    }

    /** All the facts, if too much of the family bears on the manifests that were asked about. */
    static List<Object> of(List<Object> facts, Collection<Manifest> asked) {
        RouteSlice slice = new RouteSlice(facts);
        return slice.keepAround(asked) ? slice.facts() : facts;
    }

    private boolean keepAround(Collection<Manifest> asked) {
        close(whole, asked, manifest -> down(manifest).stream().map(Link::child).toList());
        List<Routed> touching = new ArrayList<>();
        // An offer to all serves others too, but their routes do not pass through these manifests.
        List<Routed> offered = new ArrayList<>();
        for (Manifest manifest : whole) {
            touching.addAll(entriesOf(manifest));
            for (Link link : up(manifest)) {
                if (!whole.contains(link.parent())) {
                    touching.addAll(
                            where(link.parent(), entry -> entry.sourceName().equals(link.name())));
                    offered.addAll(where(link.parent(), entry -> reaches(entry, link)));
                }
            }
            if (touching.size() > MOST_ENTRIES) {
                return false;
            }
        }

        Set<Routed> arriving = Collections.newSetFromMap(new IdentityHashMap<>());
        close(arriving, touching, entry -> arriving.size() > MOST_ENTRIES ? List.of() : askersOf(entry));
        // Who draws on an environment or a dictionary cannot be told by an entry's name.
        if (arriving.stream()
                .anyMatch(entry ->
                        entry instanceof Registration || (entry instanceof Offer offer && offer.intoDictionary()))) {
            return false;
        }
        touching.addAll(arriving);
        touching.addAll(offered);
        touching.addAll(FactLists.ofType(facts, Registration.class));
        close(kept, touching, entry -> kept.size() > MOST_ENTRIES ? List.of() : suppliersOf(entry));
        if (kept.size() > MOST_ENTRIES || kept.stream().anyMatch(RouteSlice::opensOwnDictionary)) {
            return false;
        }
        List<Manifest> visited = new ArrayList<>(whole);
        for (Routed entry : kept) {
            visited.add(entry.manifest());
            sourcesOf(entry).forEach(link -> visited.add(link.child()));
        }
        close(
                members,
                visited,
                manifest -> up(manifest).stream().map(Link::parent).toList());
        return true;
    }

    /** What is suggested for a name that a dictionary lacks depends on everyone who takes from it. */
    private static boolean opensOwnDictionary(Routed entry) {
        return entry.source().kind() == Reference.Kind.SELF
                && (entry.type() == CapabilityType.DICTIONARY || !entry.source().direct());
    }

    private List<Routed> askersOf(Routed entry) {
        List<Routed> askers = new ArrayList<>();
        if (entry instanceof Offer offer) {
            for (Link link : down(offer.manifest())) {
                if (reaches(offer, link)) {
                    askers.addAll(where(
                            link.child(),
                            asker -> asker.source().kind() == Reference.Kind.PARENT
                                    && (wantedBy(asker).equals(offer.targetName())
                                            || asker.name().equals(offer.targetName()))));
                }
            }
        } else if (entry instanceof Expose expose) {
            for (Link link : up(expose.manifest())) {
                askers.addAll(where(
                        link.parent(),
                        asker -> asker.sourceName().equals(link.name())
                                && wantedBy(asker).equals(expose.targetName())));
            }
        } else if (entry instanceof Backing backing) {
            askers.addAll(where(
                    backing.manifest(),
                    asker -> asker.source().kind() == Reference.Kind.SELF
                            && asker.name().equals(backing.storage())));
        }
        return askers;
    }

    /** With the entries whose presence excuses the lack of a supplier: a dictionary, or an offer that goes astray. */
    private List<Routed> suppliersOf(Routed entry) {
        List<Routed> suppliers = new ArrayList<>();
        String wanted = wantedBy(entry);
        for (Link link : entry.source().kind() == Reference.Kind.PARENT ? up(entry.manifest()) : List.<Link>of()) {
            suppliers.addAll(where(
                    link.parent(),
                    supplier -> supplier instanceof Offer offer
                            && (offer.targetName().equals(wanted)
                                    || offer.targetName().equals(entry.name())
                                    || offer.type() == CapabilityType.DICTIONARY)
                            && (reaches(offer, link) || isStray(offer))));
        }
        for (Link link : sourcesOf(entry)) {
            suppliers.addAll(where(
                    link.child(),
                    supplier -> supplier instanceof Expose expose
                            && expose.targetName().equals(wanted)));
        }
        if (entry.source().kind() == Reference.Kind.SELF && entry.type() == CapabilityType.STORAGE) {
            suppliers.addAll(where(
                    entry.manifest(),
                    supplier -> supplier instanceof Backing backing
                            && backing.storage().equals(entry.name())));
        }
        return suppliers;
    }

    private List<Link> sourcesOf(Routed entry) {
        return entry.source().kind() != Reference.Kind.NAMED
                ? List.of()
                : down(entry.manifest()).stream()
                        .filter(link -> link.name().equals(entry.sourceName()))
                        .toList();
    }

    private static String wantedBy(Routed entry) {
        return entry.source().direct() ? entry.name() : entry.sourceDictionary();
    }

    private static boolean reaches(Routed entry, Link link) {
        return entry instanceof Offer offer && (offer.toAll() || offer.to().equals(link.target()));
    }

    private boolean isStray(Offer offer) {
        return offer.toInstance()
                && !instances.getOrDefault(offer.manifest(), Set.of()).contains(offer.targetInstance());
    }

    private List<Object> facts() {
        Set<List<Object>> named = new HashSet<>();
        for (Routed entry : kept) {
            named.add(List.of(entry.manifest(), entry.sourceName()));
            named.add(List.of(entry.manifest(), entry instanceof Offer offer ? offer.targetInstance() : ""));
        }
        members.forEach(member -> up(member).forEach(link -> named.add(List.of(link.parent(), link.name()))));
        List<Object> needed = new ArrayList<>();
        for (Object fact : facts) {
            if (isNeeded(fact, named)) {
                needed.add(fact);
            }
        }
        return needed;
    }

    /** A fact of a kind that is not known here is kept. */
    private boolean isNeeded(Object fact, Set<List<Object>> named) {
        if (fact instanceof Routed entry) {
            return kept.contains(entry);
        } else if (fact instanceof Link link) {
            return members.contains(link.child());
        } else if (fact instanceof Child child) {
            return whole.contains(child.manifest()) || named.contains(List.of(child.manifest(), child.name()));
        } else if (fact instanceof Declaration declaration) {
            return members.contains(declaration.manifest());
        } else if (fact instanceof Setting setting) {
            return (setting.block().equals("program") ? whole : members).contains(setting.manifest());
        }
        return !(fact instanceof NearMiss near) || members.contains(near.manifest());
    }

    private List<Routed> entriesOf(Manifest manifest) {
        return entries.getOrDefault(manifest, List.of());
    }

    private List<Routed> where(Manifest manifest, Predicate<Routed> wanted) {
        List<Routed> found = new ArrayList<>();
        for (Routed entry : entriesOf(manifest)) {
            if (wanted.test(entry)) {
                found.add(entry);
            }
        }
        return found;
    }

    private List<Link> up(Manifest child) {
        return linksUp.getOrDefault(child, List.of());
    }

    private List<Link> down(Manifest parent) {
        return linksDown.getOrDefault(parent, List.of());
    }

    private static <T> void close(Set<T> reached, Collection<T> from, Function<T, List<T>> next) {
        for (Deque<T> pending = new ArrayDeque<>(from); !pending.isEmpty(); ) {
            T each = pending.pop();
            if (reached.add(each)) {
                pending.addAll(next.apply(each));
            }
        }
    }
}
