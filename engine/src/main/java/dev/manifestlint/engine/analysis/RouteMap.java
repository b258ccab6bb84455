package dev.manifestlint.engine.analysis;

import dev.manifestlint.engine.base.FactLists;
import dev.manifestlint.engine.base.UsageException;
import dev.manifestlint.engine.input.cml.Component;
import dev.manifestlint.engine.input.cml.Components;
import dev.manifestlint.engine.input.routes.Family;
import dev.manifestlint.engine.input.routes.ReachFacts;
import dev.manifestlint.engine.input.routes.RouteFacts;
import dev.manifestlint.engine.input.routes.RouteWalker;
import dev.manifestlint.engine.input.routes.RoutesKind;
import dev.manifestlint.engine.project.Project;
import dev.manifestlint.engine.project.Unit;
import dev.manifestlint.engine.rule.RuleBook;
import dev.manifestlint.fact.Manifest;
import dev.manifestlint.fact.cml.Routed;
import dev.manifestlint.fact.cml.Section;
import dev.manifestlint.fact.route.Inquiry;
import dev.manifestlint.fact.route.Lookup;
import dev.manifestlint.fact.route.Need;
import dev.manifestlint.fact.route.RouteNode;
import dev.manifestlint.fact.route.TracedHop;
import dev.manifestlint.source.Span;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * The route graph around one manifest, as {@code check} derives it, for {@code route}, {@code graph} and the editor.
 *
 * @param facts what the rules were given and what they derived
 */
public record RouteMap(Manifest manifest, List<Object> facts) {
    static RouteMap of(Project project, Path path, String inquiry, RuleBook rules) {
        Component component = Components.assembled(project, path);
        if (component.tree().main().root() == null) {
            throw new UsageException(
                    component.manifest() + " cannot be read or parsed; `manifest-lint check` says why");
        }
        Set<Path> members = RouteFacts.realms(project).around(List.of(path));
        List<Object> facts = RouteFacts.of(project, new Family(members, Set.of(path)));
        Set<Manifest> components = ReachFacts.componentsAmong(project, members, facts);
        // A shard that is asked about keeps its children.
        components.add(component.manifest());
        ReachFacts.dropParentsThatAreShards(components, facts);
        for (Routed route : component.all(Routed.class)) {
            if (route.section() != Section.USE && route.effective() && isCalled(route, inquiry)) {
                facts.add(new Inquiry(route));
            }
        }
        return new RouteMap(
                component.manifest(),
                rules.derive(new Unit(RoutesKind.RULES, component.manifest().file(), facts)));
    }

    private static boolean isCalled(Routed route, String name) {
        return route.name().equals(name)
                || (!name.isEmpty() && route.entry().text("as").equals(name));
    }

    public <T> List<T> all(Class<T> type) {
        return FactLists.ofType(facts, type);
    }

    /** Where the routes that pass through the entry or declaration at a span are consumed. */
    public Set<Span> usersThrough(Span name) {
        return new RouteWalker(facts).graph().usersThrough(name);
    }

    /** A trace from each of the manifest's entries for a capability, in written order. */
    public List<List<TracedHop>> tracesOf(String name) {
        RouteWalker walker = new RouteWalker(facts);
        Map<Span, Map<Integer, RouteNode>> starts = new TreeMap<>();
        for (RouteNode start : walker.graph().starts()) {
            boolean wanted = start instanceof Need need
                    ? isCalled(need.hop(), name)
                    : start instanceof Lookup lookup && lookup.name().equals(name);
            if (wanted && start.manifest() == manifest) {
                starts.computeIfAbsent(start.place().span(), unused -> new TreeMap<>())
                        .putIfAbsent(start instanceof Need need ? need.order() : 0, start);
            }
        }
        return starts.values().stream()
                .flatMap(each -> each.values().stream())
                .map(walker::trace)
                .toList();
    }

    /** The names that {@link #tracesOf} could be asked for. */
    public Set<String> names() {
        return all(Routed.class).stream()
                .filter(route -> route.manifest() == manifest)
                .map(Routed::name)
                .collect(Collectors.toCollection(TreeSet::new));
    }
}
