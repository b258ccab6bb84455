package dev.manifestlint.fact.route;

import dev.manifestlint.engine.base.Graphs;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/** Components that contain each other, as the links around the loop. */
public record Nesting(List<Link> links) {
    public static List<Nesting> among(List<Link> links) {
        List<Link> sorted = new ArrayList<>(links);
        sorted.sort(Comparator.comparing((Link link) -> link.parent().path()).thenComparing(Link::name));
        List<Nesting> loops = new ArrayList<>();
        for (List<Link> cyclic : Graphs.cyclicComponents(sorted, Link::parent, Link::child)) {
            loops.add(new Nesting(Graphs.shortestCycle(cyclic.get(0), cyclic, Link::parent, Link::child)));
        }
        return loops;
    }

    public Link first() {
        return links.get(0);
    }

    @Override
    public String toString() {
        return first().parent()
                + links.stream().map(link -> " -> " + link.child()).collect(Collectors.joining());
    }
}
