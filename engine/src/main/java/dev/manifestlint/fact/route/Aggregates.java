package dev.manifestlint.fact.route;

import dev.manifestlint.fact.Manifest;
import dev.manifestlint.fact.cml.CapabilityType;
import dev.manifestlint.fact.cml.ChildCollection;
import dev.manifestlint.fact.cml.Expose;
import dev.manifestlint.fact.cml.Offer;
import dev.manifestlint.fact.cml.Routed;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The offers and exposes of a manifest that are members of an aggregate service without filters. Such an aggregate ignores
 * what is asked of it, and outlives a member that fails. Every manifest of a family has one of these.
 *
 * @param members the order of each
 */
public record Aggregates(Manifest manifest, Set<Integer> members) {
    public static Aggregates among(Manifest manifest, List<Object> facts) {
        Map<List<Object>, List<Routed>> byTarget = new HashMap<>();
        Set<String> collections = new HashSet<>();
        for (Object fact : facts) {
            if (fact instanceof Offer offer && offer.type() == CapabilityType.SERVICE) {
                byTarget.computeIfAbsent(List.of(offer.to(), offer.targetName()), unused -> new ArrayList<>(1))
                        .add(offer);
            } else if (fact instanceof Expose expose && expose.type() == CapabilityType.SERVICE) {
                byTarget.computeIfAbsent(List.of(expose.to(), expose.targetName()), unused -> new ArrayList<>(1))
                        .add(expose);
            } else if (fact instanceof ChildCollection collection) {
                collections.add(collection.name());
            }
        }
        Set<Integer> members = new HashSet<>();
        for (List<Routed> sources : byTarget.values()) {
            if ((sources.size() > 1 || collections.contains(sources.get(0).sourceName()))
                    && sources.stream().noneMatch(Aggregates::isFiltered)) {
                sources.forEach(source -> members.add(source.order()));
            }
        }
        return new Aggregates(manifest, members);
    }

    private static boolean isFiltered(Routed source) {
        return source.entry().has("source_instance_filter") || source.entry().has("renamed_instances");
    }

    /** The node as the aggregate routes it, if its entry is a member of one; otherwise the node itself. */
    public Need route(Need need) {
        return members.contains(need.order()) ? need.asMemberOfAggregate() : need;
    }
}
