package dev.manifestlint.engine.analysis;

import dev.manifestlint.engine.input.cml.Component;
import dev.manifestlint.engine.input.cml.Components;
import dev.manifestlint.engine.input.routes.Family;
import dev.manifestlint.engine.input.routes.ReachFacts;
import dev.manifestlint.engine.input.routes.Realms;
import dev.manifestlint.engine.input.routes.RouteFacts;
import dev.manifestlint.engine.input.routes.RoutesKind;
import dev.manifestlint.engine.input.routes.UseVerdicts;
import dev.manifestlint.engine.project.Project;
import dev.manifestlint.engine.project.Selection;
import dev.manifestlint.engine.project.Unit;
import dev.manifestlint.fact.Derived;
import dev.manifestlint.fact.Manifest;
import dev.manifestlint.fact.route.UseVerdict;
import dev.manifestlint.source.Format;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * The CML components that have a checked file as a part, and a verdict on each of their uses.
 *
 * @param components with their shards merged, sorted by path
 */
public record CheckedUses(List<Component> components, List<UseVerdict> verdicts) {
    /** {@code derived} has what the route rules derived from each unit that they were run on. */
    static CheckedUses of(Project project, Selection selection, Map<Unit, List<Derived>> derived) {
        Map<Path, Unit> unitByFirstMember = new HashMap<>();
        for (Unit unit : derived.keySet()) {
            unitByFirstMember.put(unit.file().location(), unit);
        }
        Set<Path> focus = RoutesKind.focusOf(project, selection, Format.CML);
        if (focus.isEmpty()) {
            return new CheckedUses(List.of(), List.of());
        }
        Realms realms = RouteFacts.realms(project);
        Map<Path, Component> components = new TreeMap<>();
        List<UseVerdict> verdicts = new ArrayList<>();
        for (Set<Path> members : realms.families(realms.around(focus))) {
            Family family = Family.around(project, members, focus);
            // A lone manifest that can have no broken route has no unit.
            Unit unit = unitByFirstMember.get(members.iterator().next());
            List<Object> facts = new ArrayList<>(unit == null ? RouteFacts.of(project, family) : unit.facts());
            if (unit != null) {
                facts.addAll(derived.getOrDefault(unit, List.of()));
            }
            Set<Manifest> running = ReachFacts.componentsAmong(project, members, facts);
            ReachFacts.dropParentsThatAreShards(running, facts);
            Set<Manifest> users = new HashSet<>();
            for (Path path : family.focus()) {
                Component component = Components.assembled(project, path);
                if (running.contains(component.manifest()) && !project.isExcluded(path)) {
                    components.put(path, component);
                    users.add(component.manifest());
                }
            }
            verdicts.addAll(UseVerdicts.of(facts, users));
        }
        return new CheckedUses(List.copyOf(components.values()), verdicts);
    }
}
