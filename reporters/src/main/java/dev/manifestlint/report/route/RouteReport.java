package dev.manifestlint.report.route;

import dev.manifestlint.engine.analysis.RouteMap;
import dev.manifestlint.fact.cml.Framework;
import dev.manifestlint.fact.route.Break;
import dev.manifestlint.fact.route.Need;
import dev.manifestlint.fact.route.Provider;
import dev.manifestlint.fact.route.RouteGraph;
import dev.manifestlint.fact.route.RouteNode;
import dev.manifestlint.finding.Level;
import dev.manifestlint.finding.Place;
import dev.manifestlint.report.Palette;
import dev.manifestlint.report.TerminalEscaping;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Every hop of a capability's routes, and how each ends. A component with several parents has a branch for each. */
public final class RouteReport {
    private record Pending(RouteNode point, int depth, boolean branches) {}

    private final RouteGraph graph;
    private final Map<String, List<Break>> breaks = new HashMap<>();
    private final Palette palette;
    private final Writer out;
    private boolean broken;

    private RouteReport(RouteMap map, Palette palette, Writer out) {
        this.graph = map.graph();
        this.palette = palette;
        this.out = out;
        map.all(Break.class)
                .forEach(each -> breaks.computeIfAbsent(each.at().key(), unused -> new ArrayList<>())
                        .add(each));
        breaks.values()
                .forEach(list ->
                        list.sort(Comparator.comparing(each -> each.place().span())));
    }

    /** Returns whether some route is certainly broken. */
    public static boolean write(RouteMap map, List<RouteNode> starts, Palette palette, Writer out) throws IOException {
        RouteReport report = new RouteReport(map, palette, out);
        for (int i = 0; i < starts.size(); i++) {
            out.write(i == 0 ? "" : "\n");
            report.follow(starts.get(i));
        }
        return report.broken;
    }

    private void follow(RouteNode start) throws IOException {
        Set<String> shown = new HashSet<>();
        for (Deque<Pending> pending = new ArrayDeque<>(List.of(new Pending(start, 0, false))); !pending.isEmpty(); ) {
            Pending next = pending.pop();
            RouteNode point = next.point();
            String indent = "  ".repeat(next.depth());
            line(next.branches() ? indent.substring(2) + "+ " : indent, "- ", point.place());
            if (!shown.add(point.key())) {
                out.write(indent + "= continues as above\n");
                continue;
            }
            List<Break> faults = breaks.getOrDefault(point.key(), List.of());
            for (Break fault : faults) {
                broken |= fault.level() == Level.ERROR;
                String verdict = fault.level() == Level.ERROR
                        ? "broken"
                        : fault.level() == Level.WARNING ? "probably broken" : "absent, which is tolerated";
                line(indent, palette.level(fault.level(), "x " + verdict + ": "), fault.place());
            }
            List<RouteNode> onward = graph.after(point);
            if (onward.isEmpty() && faults.isEmpty()) {
                out.write(indent + "= " + endingOf(point) + "\n");
            }
            for (int i = onward.size() - 1; i >= 0; i--) {
                pending.push(new Pending(onward.get(i), next.depth() + (onward.size() > 1 ? 1 : 0), onward.size() > 1));
            }
        }
    }

    private void line(String indent, String mark, Place place) throws IOException {
        String where =
                TerminalEscaping.text(place.span().file() + ":" + place.span().line());
        out.write(indent + (indent.endsWith("+ ") && mark.equals("- ") ? "" : mark) + palette.strong(where) + ": "
                + TerminalEscaping.text(place.label()) + "\n");
    }

    private String endingOf(RouteNode point) {
        if (point instanceof Provider) {
            return palette.good("provided here")
                    + (point.demand().certain() ? "" : ", if the nearest manifests of those names are the ones meant");
        }
        if (!(point instanceof Need need)) {
            return "unknown: the search leaves the project, or what can be seen of it";
        }
        return switch (need.source()) {
            case FRAMEWORK ->
                Framework.provides(need.hop())
                        ? palette.good("provided by the framework")
                        : "unknown: the framework is not known to provide it";
            case VOID -> "deliberately absent";
            case PARENT -> "unknown: no parent in the project is known to offer or withhold it";
            case NAMED ->
                need.hop().storageAdmin()
                        ? palette.good("provided by the storage capability")
                        : "unknown: what `"
                                + TerminalEscaping.text(need.hop().source().text())
                                + "` provides cannot be seen in the project";
            default -> "unknown: it cannot be followed further";
        };
    }
}
