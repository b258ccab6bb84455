package dev.manifestlint.fact.route;

import dev.manifestlint.fact.Manifest;
import dev.manifestlint.fact.cml.CapabilityType;
import dev.manifestlint.fact.cml.Expose;
import dev.manifestlint.fact.cml.Offer;
import dev.manifestlint.fact.cml.Reference;
import dev.manifestlint.fact.cml.Routed;
import dev.manifestlint.finding.Spelling;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Finds, among a manifest's offers and exposes, the one that was probably meant to supply what is sought. */
public final class NearMiss {
    /** Stands for the exposes where a target of offers is expected. */
    public static final String EXPOSED = "^";

    private final Manifest manifest;
    private final List<Object> facts;
    /** Target, then type, to the names that arrive there. Built only once a route has broken. */
    private @Nullable Map<String, Map<CapabilityType, Set<String>>> supplied;

    private @Nullable Map<String, Set<Need.Sought>> taken;

    private final Map<CapabilityType, List<String>> inherited = new HashMap<>();

    public NearMiss(Manifest manifest, List<Object> facts) {
        this.manifest = manifest;
        this.facts = facts;
    }

    public Manifest manifest() {
        return manifest;
    }

    /** A similar name of the same type, or null. A name that is itself in use is not taken for a misspelling. */
    public @Nullable String name(Need.Sought sought, String target, Predicate<Need.Sought> inUse) {
        Set<String> names = suppliedTo(target).getOrDefault(sought.type(), Set.of());
        return Spelling.nearest(sought.name(), names, name -> inUse.test(new Need.Sought(sought.type(), name)));
    }

    /** Whether this is an assembled realm that offers a child a misspelling of what it needs, which the child does not take. */
    public boolean offersMisspelt(Need need, Link link, NearMiss child) {
        return manifest.assembled()
                && Misspelling.of(need.name(), name(need.wanted(), link.target(), child.takenFromParent()));
    }

    /** Whether this is an assembled realm that exposes a misspelling of what its parent takes from it. */
    public boolean exposesMisspelt(Need need, NearMiss parent) {
        return manifest.assembled()
                && Misspelling.of(need.name(), name(need.wanted(), EXPOSED, parent.takenAlongside(need.hop())));
    }

    /** The name that a child takes and is not offered, if one of this manifest's offers to it has a misspelling of that. */
    public @Nullable String meantBy(Offer offer, NearMiss child) {
        Set<String> offered = suppliedTo(offer.to()).getOrDefault(offer.type(), Set.of());
        Set<String> offeredToAll = suppliedTo("all").getOrDefault(offer.type(), Set.of());
        String near = Spelling.nearest(
                offer.targetName(),
                child.inherited(offer.type()),
                name -> offered.contains(name) || offeredToAll.contains(name));
        return Misspelling.of(offer.targetName(), near) ? near : null;
    }

    private List<String> inherited(CapabilityType type) {
        return inherited.computeIfAbsent(
                type,
                unused -> takenBy("").stream()
                        .filter(sought -> sought.type() == type)
                        .map(Need.Sought::name)
                        .sorted()
                        .toList());
    }

    /** What the manifest takes from its parent. */
    public Predicate<Need.Sought> takenFromParent() {
        return takenBy("")::contains;
    }

    /** What the manifest takes from the same child as an entry does, and sends to the same place. */
    public Predicate<Need.Sought> takenAlongside(Routed entry) {
        return takenBy(wayOf(entry))::contains;
    }

    /** What some routes take out of their dictionary. */
    public static Predicate<Need.Sought> takenOutBy(List<Need> needs) {
        return sought -> needs.stream().anyMatch(need -> sought.equals(need.content()));
    }

    private static String wayOf(Routed entry) {
        return entry.source().kind() == Reference.Kind.PARENT
                ? ""
                : entry.sourceName() + " "
                        + (entry instanceof Offer offer
                                ? offer.to()
                                : entry.section().key());
    }

    private Set<Need.Sought> takenBy(String way) {
        if (taken == null) {
            taken = new HashMap<>();
            for (Object fact : facts) {
                if (fact instanceof Routed routed
                        && (routed.source().kind() == Reference.Kind.PARENT
                                || routed.source().kind() == Reference.Kind.NAMED)) {
                    taken.computeIfAbsent(wayOf(routed), unused -> new HashSet<>())
                            .add(
                                    routed.source().direct()
                                            ? new Need.Sought(routed.type(), routed.name())
                                            : new Need.Sought(CapabilityType.DICTIONARY, routed.sourceDictionary()));
                }
            }
        }
        return taken.getOrDefault(way, Set.of());
    }

    /** A sentence, with a space before it, on why an entry with the right name does not serve; otherwise empty. */
    public String remark(Need.Sought sought, String target) {
        for (Map.Entry<CapabilityType, Set<String>> names : suppliedTo(target).entrySet()) {
            if (names.getValue().contains(sought.name())) {
                return names.getKey() == sought.type()
                        ? " It is exposed only to the framework."
                        : " There is only a " + names.getKey() + " of that name.";
            }
        }
        return "";
    }

    private Map<CapabilityType, Set<String>> suppliedTo(String target) {
        if (supplied == null) {
            supplied = new HashMap<>();
            for (Object fact : facts) {
                if (fact instanceof Offer offer) {
                    add(supplied, offer.to(), offer.type(), offer.targetName());
                } else if (fact instanceof Expose expose) {
                    add(supplied, EXPOSED, expose.type(), expose.targetName());
                }
            }
        }
        return supplied.getOrDefault(target, Map.of());
    }

    private static void add(
            Map<String, Map<CapabilityType, Set<String>>> index, String target, CapabilityType type, String name) {
        index.computeIfAbsent(target, unused -> new TreeMap<>())
                .computeIfAbsent(type, unused -> new TreeSet<>())
                .add(name);
    }
}
