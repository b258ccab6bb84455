package dev.manifestlint.feature.impact;

import dev.manifestlint.engine.input.routes.SandboxRoutes;
import dev.manifestlint.fact.cml.Capability;
import dev.manifestlint.fact.cml.Child;
import dev.manifestlint.fact.cml.ChildUrl;
import dev.manifestlint.fact.cml.Declaration;
import dev.manifestlint.fact.cml.Entry;
import dev.manifestlint.fact.cml.Environment;
import dev.manifestlint.fact.cml.Instance;
import dev.manifestlint.fact.cml.Registration;
import dev.manifestlint.fact.cml.Routed;
import dev.manifestlint.fact.cml.Setting;
import dev.manifestlint.fact.cmx.Property;
import dev.manifestlint.fact.cmx.SandboxRequest;
import dev.manifestlint.fact.route.Leg;
import dev.manifestlint.fact.route.Need;
import dev.manifestlint.fact.route.Privileges;
import dev.manifestlint.fact.route.Provider;
import dev.manifestlint.finding.Place;
import dev.manifestlint.source.Span;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * One entry or declaration of a manifest that affects routes.
 *
 * @param place its label is the same wherever and however it is written
 * @param extent the whole entry
 * @param names those of the capability that it routes, before and after any {@code as}; none if it routes none
 * @param detail what it says that affects access and that the label leaves out, as text to follow the label
 * @param filter the options that limit which events pass, as text; empty if it has none
 */
record Statement(Place place, Span extent, List<String> names, String detail, String filter) {
    private static final List<String> FILTERS = List.of("filter", "scope");

    private Statement(Place place, Span extent, List<String> names) {
        this(place, extent, names, "", "");
    }

    /** Equal for statements that mean the same. */
    String text() {
        return place.label() + detail + (filter.isEmpty() ? "" : ", limited by " + filter);
    }

    /** By {@link #text}. */
    static Map<String, Statement> in(List<Object> facts) {
        Map<String, Statement> statements = new LinkedHashMap<>();
        facts.forEach(fact -> of(fact).forEach(statement -> statements.put(statement.text(), statement)));
        return statements;
    }

    private static List<Statement> of(Object fact) {
        if (fact instanceof Routed routed && routed.effective()) {
            return List.of(of(routed));
        } else if (fact instanceof Capability declared) {
            String detail = declared.path().isEmpty() ? "" : " at `" + declared.path() + "`";
            return List.of(new Statement(
                    Provider.placeOf(declared), declared.entry().span(), List.of(declared.name()), detail, ""));
        } else if (fact instanceof Declaration declared) {
            return List.of(new Statement(
                    new Place(declared.span(), describe(declared)),
                    declared.entry().span(),
                    List.of()));
        } else if (fact instanceof SandboxRequest request) {
            return List.of(of(Leg.of(request)));
        } else if (fact instanceof Setting setting && Privileges.isTakenBy(setting)) {
            return List.of(of(Leg.of(setting)));
        } else if (fact instanceof Property property) {
            return SandboxRoutes.testServicesOf(property).stream()
                    .map(Statement::of)
                    .toList();
        }
        return List.of();
    }

    private static Statement of(Leg hop) {
        return new Statement(hop.place(), hop.span(), List.of(hop.name()));
    }

    private static Statement of(Routed routed) {
        Entry entry = routed.entry();
        boolean renamed = routed instanceof Registration registration
                && !registration.key().equals(routed.name());
        return new Statement(
                Leg.of(Need.at(routed, false)).place(),
                entry.span(),
                List.of(routed.name(), entry.text("as")),
                renamed ? " as `" + ((Registration) routed).key() + "`" : "",
                FILTERS.stream()
                        .filter(entry::has)
                        .map(key -> key + " " + entry.canonical(key))
                        .collect(Collectors.joining(" and ")));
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
}
