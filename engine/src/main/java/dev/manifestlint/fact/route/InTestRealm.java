package dev.manifestlint.fact.route;

import dev.manifestlint.engine.platform.TestRealm;
import dev.manifestlint.fact.Derived;
import dev.manifestlint.fact.Manifest;
import dev.manifestlint.fact.cml.Use;
import dev.manifestlint.finding.Level;
import dev.manifestlint.finding.Place;
import dev.manifestlint.finding.Report;

/**
 * The root of a test, and the realm that stands in for its parent.
 *
 * @param choice where that realm is chosen
 */
public record InTestRealm(Manifest manifest, TestRealm realm, Place choice) implements Derived {
    /** A sentence, with a space before it, that names the consumer if it is below the root; otherwise empty. */
    public String otherConsumerOf(Need need, RouteGraph graph) {
        return need.hop() instanceof Use ? "" : graph.consumerOf(need);
    }

    /** Completes a finding about a route that the realm does not serve: its level, its hops and the choice of realm. */
    public Report.Draft explain(Report.Draft finding, Need need, RouteGraph graph) {
        Level level = need.demand().levelOfAbsence() == Level.NOTE ? Level.NOTE : Level.WARNING;
        return need.demand()
                .noteGuessedLink(finding)
                .level(level)
                .related(choice.span(), "{}", choice.label())
                .within(manifest)
                .flow(graph.flowTo(new Break(need, choice, level, null, null)))
                .once(need.hop().span(), realm.name(), need.describeWanted());
    }
}
