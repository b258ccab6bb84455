package dev.manifestlint.fact.route;

import dev.manifestlint.engine.platform.PlatformRealm;
import dev.manifestlint.fact.Derived;
import dev.manifestlint.fact.Manifest;
import dev.manifestlint.fact.cml.Use;
import dev.manifestlint.finding.Place;
import dev.manifestlint.finding.Report;

/**
 * The root of a test, and the realm that stands in for its parent.
 *
 * @param choice where that realm is chosen
 */
public record InTestRealm(Manifest manifest, PlatformRealm realm, Place choice) implements Derived {
    /** A sentence, with a space before it, that names the consumer if it is below the root; otherwise empty. */
    public String otherConsumerOf(Need need, RouteGraph graph) {
        return need.hop() instanceof Use ? "" : graph.consumerOf(need);
    }

    public String collection() {
        return realm.collection();
    }

    /** Completes a finding about a route that the realm does not serve: its level, its hops and the choice of realm. */
    public Report.Draft explain(Report.Draft finding, Break broken, Need need, RouteGraph graph) {
        return need.demand()
                .noteGuessedLink(finding)
                .level(broken.level())
                .related(choice.span(), "{}", choice.label())
                .within(manifest)
                .flow(graph.flowTo(broken))
                .once(need.hop().span(), realm.name(), need.describeWanted());
    }
}
