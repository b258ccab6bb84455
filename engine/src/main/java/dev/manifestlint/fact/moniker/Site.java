package dev.manifestlint.fact.moniker;

import dev.manifestlint.fact.route.Route;
import dev.manifestlint.finding.Report;
import dev.manifestlint.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * Where one instance asks for something.
 *
 * @param span the place for a finding: the entry or, if that is in an included file, the include that leads to it
 * @param written the entry itself
 * @param route how the instance gets it; null unless it is a routed capability
 */
public record Site(
        ComponentInstance instance,
        Span span,
        Span written,
        @Nullable Route route) {
    /** False if the instance's place, or the route, rests on a guess at which manifest a child's URL means. */
    public boolean certain() {
        return instance.certain() && (route == null || route.certain());
    }

    /** A sentence, with a space before it, unless it is {@link #certain}. */
    public String caveat() {
        return certain()
                ? ""
                : " This rests on a guess at which manifest a child's URL means, which child_urls in the configuration can settle.";
    }

    /** Adds the places that a finding depends on, so that a check of any of their files reports it. */
    public Report.Draft explain(Report.Draft finding) {
        finding.related(written, "written here").within(instance.manifest());
        instance.declarations().forEach(place -> finding.related(place.span(), "{}", place.label()));
        return route == null ? finding : finding.flow(route.flow());
    }
}
