package dev.manifestlint.fact.cml;

import dev.manifestlint.dialect.Compilers;
import dev.manifestlint.engine.base.Graphs;
import dev.manifestlint.finding.Place;
import dev.manifestlint.source.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/** A closed path of dependencies. It starts with the one that was written last. */
public record Cycle(List<Dependency> edges, Compilers refusedBy) {
    /** One shortest cycle for each cyclic of mutually dependent nodes. */
    public static List<Cycle> among(List<Dependency> dependencies) {
        List<Cycle> cycles = new ArrayList<>();
        for (List<Dependency> cyclic : knotsAmong(dependencies)) {
            List<List<Dependency>> old = knotsAmong(
                    cyclic.stream().filter(edge -> edge.countedBy().has2021()).toList());
            old.forEach(edges -> cycles.add(new Cycle(shortestThroughLast(edges), Compilers.BOTH)));
            if (old.isEmpty()) {
                List<Dependency> path = shortestThroughLast(cyclic);
                // An edge that only today's syntax can write means that the 2021 compiler refuses the manifest too.
                boolean modern = path.stream().anyMatch(edge -> edge.countedBy() == Compilers.NEITHER);
                cycles.add(new Cycle(path, modern ? Compilers.BOTH : Compilers.ONLY_CURRENT));
            }
        }
        return cycles;
    }

    private static List<List<Dependency>> knotsAmong(List<Dependency> edges) {
        return Graphs.cyclicComponents(edges, Dependency::source, Dependency::target);
    }

    private static List<Dependency> shortestThroughLast(List<Dependency> cyclic) {
        List<Dependency> sorted = new ArrayList<>(cyclic);
        sorted.sort(Comparator.comparingInt(Dependency::order)
                .thenComparing(Dependency::target)
                .thenComparing(Dependency::source));
        return Graphs.shortestCycle(sorted.get(sorted.size() - 1), sorted, Dependency::source, Dependency::target);
    }

    public Span span() {
        return edges.get(0).span();
    }

    /** The edges after the first, as places to show. */
    public List<Place> steps() {
        return edges.stream()
                .map(edge -> new Place(edge.span(), "`" + edge.target() + "` depends on `" + edge.source() + "`"))
                .toList();
    }

    /** Such as "#a -> #b -> #a". */
    @Override
    public String toString() {
        return edges.get(0).source()
                + edges.stream().map(edge -> " -> " + edge.target()).collect(Collectors.joining());
    }
}
