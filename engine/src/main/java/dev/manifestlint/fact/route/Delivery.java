package dev.manifestlint.fact.route;

import dev.manifestlint.fact.Derived;
import dev.manifestlint.fact.Manifest;
import dev.manifestlint.fact.cml.ConfigType;
import dev.manifestlint.fact.cml.ConfigUse;
import dev.manifestlint.finding.Level;
import dev.manifestlint.finding.Place;
import dev.manifestlint.finding.Report;
import dev.manifestlint.source.Span;
import java.util.List;

/**
 * A config capability that a use's route ends at.
 *
 * @param flow the route from the use to it
 */
public record Delivery(ConfigUse use, Provider provider, List<Place> flow) implements Derived {
    /** One for each provider, since a component may have several parents. */
    public static List<Delivery> allOf(ConfigUse use, Need start, RouteGraph graph) {
        return graph.routesTo(start, Provider.class::isInstance).stream()
                .map(nodes -> new Delivery(
                        use,
                        (Provider) nodes.get(nodes.size() - 1),
                        nodes.stream().map(RouteNode::place).toList()))
                .toList();
    }

    public Manifest using() {
        return use.manifest();
    }

    public Manifest providing() {
        return provider.manifest();
    }

    /** Identifies the capability within the providing manifest. */
    public int order() {
        return provider.capability().order();
    }

    public ConfigType wanted() {
        return use.type();
    }

    /** The level of a finding about a value that does not fit. The use's availability does not lower it. */
    public Level level() {
        return provider.demand().certain() ? Level.ERROR : Level.WARNING;
    }

    /** A sentence, with a space before it, saying that the route rests on a guessed link; otherwise empty. */
    public String caveat() {
        return provider.demand().caveatOfGuess();
    }

    /** Blames the use, because the provider may suit the other uses that reach it. */
    public Break breakAt(Span fault, String label, Level level) {
        return new Break(provider, new Place(fault, label), level, null, use.use());
    }

    /** Adds the use and its route to a finding. */
    public Report.Draft explain(Report.Draft finding) {
        return provider.demand()
                .noteGuessedLink(finding)
                .related(use.use().entry().valueSpan("type"), "used here")
                .flow(flow)
                .once(provider.capability().span(), provider.name(), use.use().span());
    }
}
