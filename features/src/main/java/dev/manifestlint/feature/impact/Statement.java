package dev.manifestlint.feature.impact;

import dev.manifestlint.engine.input.routes.SandboxRoutes;
import dev.manifestlint.fact.cml.Capability;
import dev.manifestlint.fact.cml.Child;
import dev.manifestlint.fact.cml.ChildUrl;
import dev.manifestlint.fact.cml.Declaration;
import dev.manifestlint.fact.cml.Environment;
import dev.manifestlint.fact.cml.Instance;
import dev.manifestlint.fact.cml.Routed;
import dev.manifestlint.fact.cmx.Property;
import dev.manifestlint.fact.cmx.SandboxRequest;
import dev.manifestlint.fact.route.Leg;
import dev.manifestlint.fact.route.Need;
import dev.manifestlint.fact.route.Provider;
import dev.manifestlint.fact.route.Route;
import dev.manifestlint.finding.Place;
import dev.manifestlint.source.Span;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One entry or declaration of a manifest that affects routes.
 *
 * @param place its label is the same wherever and however it is written
 * @param extent the whole entry
 * @param names those of the capability that it routes, before and after any {@code as}; none if it routes none
 */
record Statement(Place place, Span extent, List<String> names) {
    /** By label. */
    static Map<String, Statement> in(List<Object> facts) {
        Map<String, Statement> statements = new LinkedHashMap<>();
        for (Object fact : facts) {
            Statement statement = of(fact);
            if (statement != null) {
                statements.put(statement.place().label(), statement);
            }
        }
        return statements;
    }

    private static @Nullable Statement of(Object fact) {
        if (fact instanceof Routed routed && routed.effective()) {
            return new Statement(
                    Leg.of(Need.at(routed, false)).place(),
                    routed.entry().span(),
                    List.of(routed.name(), routed.entry().text("as")));
        } else if (fact instanceof Capability declared) {
            return new Statement(Provider.placeOf(declared), declared.entry().span(), List.of(declared.name()));
        } else if (fact instanceof SandboxRequest request) {
            return new Statement(Leg.of(request).place(), request.span(), List.of(request.value()));
        } else if (fact instanceof Declaration declared) {
            return new Statement(
                    new Place(declared.span(), describe(declared)),
                    declared.entry().span(),
                    List.of());
        }
        Place injection = fact instanceof Property property ? SandboxRoutes.injectedBy(property) : null;
        return injection == null ? null : new Statement(injection, injection.span(), List.of());
    }

    private static String describe(Declaration declared) {
        ChildUrl url = declared instanceof Child child ? child.url() : null;
        String environment = declared instanceof Instance instance ? instance.environmentName() : "";
        return "has the " + declared.noun() + " `#" + declared.name() + "`"
                + (url == null ? "" : " at `" + url.text() + "`")
                + (environment.isEmpty() ? "" : " in `#" + environment + "`")
                + (declared instanceof Environment own && own.extension().equals("realm")
                        ? ", extending the realm's"
                        : "");
    }

    /** Whether a route passes through this statement, or fails at it. */
    boolean bearsOn(Route route) {
        Span end = route.ending().place().span();
        if (!names.isEmpty()) {
            return route.hops().stream().anyMatch(hop -> hop.place().equals(place))
                    || (!route.reaches() && extent.contains(end) && isFaultOf(route));
        }
        return extent.contains(end)
                || route.hops().stream().anyMatch(hop -> extent.contains(hop.span()))
                || route.links().stream()
                        .anyMatch(link -> extent.contains(link.declaration().span()));
    }

    /** An entry can list several capabilities, so a fault in it counts only for the one that the route follows. */
    private boolean isFaultOf(Route route) {
        return names.contains(route.hops().get(route.hops().size() - 1).name());
    }
}
