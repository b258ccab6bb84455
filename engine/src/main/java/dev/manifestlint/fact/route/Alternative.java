package dev.manifestlint.fact.route;

import dev.manifestlint.fact.Manifest;
import dev.manifestlint.fact.cml.Expose;
import dev.manifestlint.fact.cml.Offer;
import dev.manifestlint.fact.cml.Reference;
import dev.manifestlint.fact.cml.Routed;
import dev.manifestlint.fact.cml.Unseen;
import dev.manifestlint.source.SourceFile;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** An offer or expose with the same target as one in another assembly shard. A product may have either. */
public record Alternative(Manifest manifest, int order) {
    public static List<Alternative> among(List<Object> facts) {
        Map<List<Object>, List<Routed>> byTarget = new LinkedHashMap<>();
        for (Object fact : facts) {
            List<Object> target = fact instanceof Offer offer
                    ? List.of(offer.to(), offer.type(), offer.targetName())
                    : fact instanceof Expose expose ? List.of(expose.to(), expose.type(), expose.targetName()) : null;
            if (target != null) {
                byTarget.computeIfAbsent(target, unused -> new ArrayList<>(1)).add((Routed) fact);
            }
        }
        List<Alternative> alternatives = new ArrayList<>();
        // A route from void usually stands in for a real one, which may be in a shard that could not be read.
        boolean partial = facts.stream()
                .anyMatch(fact -> fact instanceof Unseen unseen
                        && unseen.part() == Unseen.Part.EXPOSES
                        && unseen.names().isEmpty());
        for (List<Routed> rivals : byTarget.values()) {
            SourceFile first = rivals.get(0).entry().file();
            if (rivals.stream()
                    .anyMatch(rival -> rival.entry().file() != first
                            || (partial && rival.source().kind() == Reference.Kind.VOID))) {
                rivals.forEach(rival -> alternatives.add(new Alternative(rival.manifest(), rival.order())));
            }
        }
        return alternatives;
    }
}
