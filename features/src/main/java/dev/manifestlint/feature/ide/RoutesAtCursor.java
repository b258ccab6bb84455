package dev.manifestlint.feature.ide;

import dev.manifestlint.engine.analysis.RouteMap;
import dev.manifestlint.engine.input.cml.Component;
import dev.manifestlint.fact.Manifest;
import dev.manifestlint.fact.cml.Routed;
import dev.manifestlint.fact.cml.Setting;
import dev.manifestlint.fact.route.Ending;
import dev.manifestlint.fact.route.Provider;
import dev.manifestlint.fact.route.RouteNode;
import dev.manifestlint.fact.route.TracedHop;
import dev.manifestlint.source.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The routes of the capability whose name is at some place, as the route rules follow them. */
final class RoutesAtCursor {
    /** The nodes from the entry at the cursor to one ending. */
    record TracedRoute(List<RouteNode> nodes, Ending ending) {
        RouteNode last() {
            return nodes.get(nodes.size() - 1);
        }

        /** The first provider, since a trace of storage goes on to the provider of its directory. */
        @Nullable
        RouteNode provider() {
            return nodes.stream().filter(Provider.class::isInstance).findFirst().orElse(null);
        }
    }

    private RoutesAtCursor() {}

    /** The routes of each entry whose name, {@code as} or {@code runner} is the given value. */
    static List<TracedRoute> from(EditorContext around, Span value) {
        List<TracedRoute> routes = new ArrayList<>();
        for (Component component : around.manifests()) {
            Map<Span, String> names = new LinkedHashMap<>();
            for (Routed routed : component.all(Routed.class)) {
                if (around.isAt(routed.span(), value)
                        || around.isAt(routed.entry().valueSpan("as"), value)) {
                    names.put(routed.span(), routed.name());
                }
            }
            for (Setting setting : component.all(Setting.class)) {
                if (setting.key().equals("runner") && around.isAt(setting.span(), value)) {
                    names.put(setting.span(), setting.text());
                }
            }
            names.forEach(
                    (span, name) -> routes.addAll(from(around.routesAround(component.manifest(), name), name, span)));
        }
        return routes;
    }

    /** Shortest first. */
    private static List<TracedRoute> from(@Nullable RouteMap map, String name, Span start) {
        return (map == null ? List.<List<TracedHop>>of() : map.tracesOf(name))
                .stream()
                        .filter(trace -> trace.get(0).node().place().span().equals(start))
                        .flatMap(List::stream)
                        .flatMap(hop -> hop.endings().stream().map(ending -> new TracedRoute(hop.nodes(), ending)))
                        .sorted(Comparator.comparingInt(route -> route.nodes().size()))
                        .toList();
    }

    /** The places that consume whatever passes through the entry or declaration whose name is at a span. */
    static Set<Span> usersThrough(EditorContext around, Manifest manifest, Span name) {
        RouteMap map = around.routesAround(manifest, "");
        return map == null ? Set.of() : map.usersThrough(name);
    }
}
