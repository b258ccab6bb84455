package dev.manifestlint.feature.impact;

import dev.manifestlint.fact.route.Ending;
import dev.manifestlint.fact.route.Route;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The instances of a component that have the same routes for one capability. A route holds for every instance below
 * the ancestors that it climbs through, so instances are told apart only as far up as some route goes.
 *
 * @param slot the highest child declaration that sets them apart; null if they are all of the component's instances
 * @param before the routes that they had. Instances that were moved have those of the instances that are gone
 */
record Instances(Hierarchy.@Nullable Slot slot, List<Route> before, List<Route> after) {
    /** The routes that climb through exactly some ancestors, and under {@code above} those that climb further. */
    private static final class Level {
        private final List<Route> before = new ArrayList<>();
        private final List<Route> after = new ArrayList<>();
        private final Map<Hierarchy.Slot, Level> above = new LinkedHashMap<>();

        Level at(List<Hierarchy.Slot> ancestors) {
            Level level = this;
            for (Hierarchy.Slot slot : ancestors) {
                level = level.above.computeIfAbsent(slot, unused -> new Level());
            }
            return level;
        }

        /** The old routes that climb through none of some slots. */
        List<Route> oldRoutesAvoiding(Set<Hierarchy.Slot> slots) {
            Deque<Level> pending = new ArrayDeque<>();
            above.forEach((slot, level) -> {
                if (!slots.contains(slot)) {
                    pending.add(level);
                }
            });
            List<Route> routes = new ArrayList<>();
            while (!pending.isEmpty()) {
                Level level = pending.remove();
                routes.addAll(level.before);
                pending.addAll(level.above.values());
            }
            return routes;
        }
    }

    /** Divides the present instances of a component. */
    static List<Instances> of(String component, List<Route> before, List<Route> after, Hierarchy hierarchy) {
        record Pending(Level level, String top, Instances below) {}
        Level own = new Level();
        before.forEach(route -> own.at(hierarchy.ancestorsOn(route)).before.add(route));
        after.forEach(route -> own.at(hierarchy.ancestorsOn(route)).after.add(route));

        Set<@Nullable String> roots = new HashSet<>();
        after.forEach(route -> roots.add(rootOf(route)));

        List<Instances> found = new ArrayList<>();
        Deque<Pending> pending =
                new ArrayDeque<>(List.of(new Pending(own, component, new Instances(null, List.of(), List.of()))));
        while (!pending.isEmpty()) {
            Pending next = pending.remove();
            Level level = next.level();
            Hierarchy.Slot slot = next.below().slot();
            String top = next.top();
            Set<Hierarchy.Slot> parents = hierarchy.above(top);
            List<Route> has = joined(next.below().after(), level.after);
            // What a manifest might have got while it had no parent says nothing about what a parent gives it.
            List<Route> had = joined(
                    next.below().before(),
                    level.before.stream()
                            .filter(route -> parents.isEmpty() || rootOf(route) == null)
                            .toList());
            List<Route> gone = level.oldRoutesAvoiding(parents);
            gone.removeIf(route -> !parents.isEmpty() && rootOf(route) != null && !roots.contains(rootOf(route)));
            List<Route> moved = joined(had, gone);
            if (parents.isEmpty() || level.above.isEmpty()) {
                found.add(new Instances(slot, moved, has));
                continue;
            }
            for (Hierarchy.Slot parent : parents) {
                boolean isMove = !hierarchy.existed(parent) && !hierarchy.hasMoreParents(top);
                pending.add(new Pending(
                        level.above.getOrDefault(parent, new Level()),
                        parent.parent(),
                        new Instances(parents.size() > 1 ? parent : slot, isMove ? moved : had, has)));
            }
        }
        return found;
    }

    /** The manifest at which a route ends for want of a parent; null if it ends otherwise. */
    private static @Nullable String rootOf(Route route) {
        return route.ending().cause() == Ending.Cause.NO_PARENT
                ? route.hops().get(route.hops().size() - 1).manifest().path()
                : null;
    }

    private static List<Route> joined(List<Route> first, List<Route> second) {
        List<Route> all = new ArrayList<>(first);
        all.addAll(second);
        return all;
    }
}
