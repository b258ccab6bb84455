package dev.manifestlint.fact.route;

import dev.manifestlint.fact.Derived;
import dev.manifestlint.fact.cml.Availability;
import dev.manifestlint.fact.cml.ConfigUse;
import dev.manifestlint.fact.cml.Reference;
import dev.manifestlint.finding.Place;
import dev.manifestlint.source.Span;
import java.util.ArrayList;
import java.util.List;

/**
 * A use of a config whose route leaves the project, so that the value's type is unknown.
 *
 * @param source equal for routes that leave at one place in search of one capability
 * @param demand what the route requires where it leaves
 * @param flow the route from the use to there
 */
public record UnseenConfig(ConfigUse use, String source, Demand demand, List<Place> flow) implements Derived {
    /** One for each place at which the route leaves. */
    public static List<UnseenConfig> allOf(ConfigUse use, Need start, RouteGraph graph) {
        List<UnseenConfig> found = new ArrayList<>();
        for (List<RouteNode> nodes :
                graph.routesTo(start, node -> graph.after(node).isEmpty())) {
            if (nodes.get(nodes.size() - 1) instanceof Need end
                    && (end.source() == Reference.Kind.PARENT || end.source() == Reference.Kind.NAMED)) {
                String source = end.manifest().path() + " " + end.hop().source().text() + " "
                        + end.hop().name() + " " + end.innermost();
                found.add(new UnseenConfig(
                        use,
                        source,
                        end.demand(),
                        nodes.stream().map(RouteNode::place).toList()));
            }
        }
        return found;
    }

    /** The type that is asked for, without its limits. */
    public String type() {
        return use.type().unlimited().toString();
    }

    /** Where that type is written. */
    public Span span() {
        return use.use().entry().valueSpan("type");
    }

    /** Whether the component certainly fails to start unless the value has that type. */
    public boolean needsValue() {
        return demand.certain() && demand.tolerance() == Availability.REQUIRED;
    }
}
