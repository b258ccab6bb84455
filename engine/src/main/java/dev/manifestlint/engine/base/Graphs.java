package dev.manifestlint.engine.base;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jgrapht.Graph;
import org.jgrapht.alg.connectivity.KosarajuStrongConnectivityInspector;
import org.jgrapht.alg.shortestpath.BFSShortestPath;
import org.jgrapht.graph.DirectedPseudograph;

/** Cycles in a directed graph that is given as a list of edges. Closure rules in DRL would take quadratic time. */
public final class Graphs {
    private Graphs() {}

    /** The edges that lie on a cycle, grouped by strongly connected component and otherwise in their given order. */
    public static <N, E> List<List<E>> cyclicComponents(List<E> edges, Function<E, N> source, Function<E, N> target) {
        if (edges.isEmpty()) {
            return List.of();
        }
        Map<N, Integer> component = new HashMap<>();
        List<Set<N>> sets =
                new KosarajuStrongConnectivityInspector<>(graphOf(edges, source, target)).stronglyConnectedSets();
        for (int i = 0; i < sets.size(); i++) {
            for (N node : sets.get(i)) {
                component.put(node, i);
            }
        }
        Map<Integer, List<E>> edgesByComponent = new LinkedHashMap<>();
        for (E edge : edges) {
            Integer from = Objects.requireNonNull(component.get(source.apply(edge)));
            if (from.equals(component.get(target.apply(edge)))) {
                edgesByComponent
                        .computeIfAbsent(from, unused -> new ArrayList<>())
                        .add(edge);
            }
        }
        return List.copyOf(edgesByComponent.values());
    }

    /** The shortest cycle that starts with {@code first}, among the edges of its strongly connected component. */
    public static <N, E> List<E> shortestCycle(
            E first, List<E> component, Function<E, N> source, Function<E, N> target) {
        List<E> cycle = new ArrayList<>(List.of(first));
        BFSShortestPath.findPathBetween(graphOf(component, source, target), target.apply(first), source.apply(first))
                .getEdgeList()
                .forEach(index -> cycle.add(component.get(index)));
        return cycle;
    }

    private static <N, E> Graph<N, Integer> graphOf(List<E> edges, Function<E, N> source, Function<E, N> target) {
        Graph<N, Integer> graph = new DirectedPseudograph<>(null, null, false);
        for (int i = 0; i < edges.size(); i++) {
            N from = source.apply(edges.get(i));
            N to = target.apply(edges.get(i));
            graph.addVertex(from);
            graph.addVertex(to);
            graph.addEdge(from, to, i);
        }
        return graph;
    }
}
