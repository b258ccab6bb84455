package dev.manifestlint.engine.input.routes;

import dev.manifestlint.engine.input.cmx.LegacyComponent;
import dev.manifestlint.engine.project.Project;
import dev.manifestlint.fact.Text;
import dev.manifestlint.fact.cml.CapabilityType;
import dev.manifestlint.fact.cml.Setting;
import dev.manifestlint.fact.cmx.Property;
import dev.manifestlint.fact.cmx.SandboxRequest;
import dev.manifestlint.fact.route.Ending;
import dev.manifestlint.fact.route.Leg;
import dev.manifestlint.fact.route.Route;
import dev.manifestlint.source.Span;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What a component gets by asking alone, as routes: the items of a CMX sandbox, and the privileges of a CML program. */
public final class SandboxRoutes {
    private static final String INJECTED = "facets.fuchsia.test.injected-services.";
    private static final String SYSTEM = "facets.fuchsia.test.system-services";

    private SandboxRoutes() {}

    public static Routing of(Project project, LegacyComponent component) {
        if (!ComponentManifests.isComponent(project, component.manifest())) {
            return Routing.of(List.of());
        }
        // The manifest's own file comes last, and is the best place to name for what a shard repeats.
        Map<List<String>, Leg> requests = new LinkedHashMap<>();
        for (SandboxRequest request : component.all(SandboxRequest.class)) {
            Leg hop = Leg.of(request);
            requests.put(List.of(hop.type(), hop.name()), hop);
        }
        Map<String, Route> routes = new LinkedHashMap<>();
        Set<Leg> served = new HashSet<>();
        for (Property property : component.all(Property.class)) {
            for (Leg facet : testServicesOf(property)) {
                // A test's environment has the service even if its sandbox does not, for the components that it starts.
                Leg first = requests.getOrDefault(List.of(facet.type(), facet.name()), facet);
                Ending ending = property.key().equals(SYSTEM)
                        ? new Ending(Ending.Cause.SYSTEM_SERVICE, facet.place(), null, "the system")
                        : new Ending(Ending.Cause.SANDBOX, facet.place(), null, injectedUrl(property));
                served.add(first);
                routes.put(facet.label(), route(project, first, ending));
            }
        }
        for (Leg hop : requests.values()) {
            if (!served.contains(hop)) {
                Ending ending = new Ending(Ending.Cause.SANDBOX, hop.place(), null, "the sandbox");
                routes.put(hop.label(), route(project, hop, ending));
            }
        }
        return Routing.of(routes.values());
    }

    static Route ofPrivilege(Project project, Setting setting) {
        Leg hop = Leg.of(setting);
        return route(project, hop, new Ending(Ending.Cause.SANDBOX, hop.place(), null, "its runner"));
    }

    private static Route route(Project project, Leg hop, Ending ending) {
        Span span = ComponentManifests.inOwnFile(project, hop.manifest(), hop.span());
        return new Route(
                hop.manifest(), hop.type(), hop.name(), hop.name(), span, null, "", List.of(hop), List.of(), ending);
    }

    /** The services that a property injects into a test, or lets in from the system. Empty for other properties. */
    public static List<Leg> testServicesOf(Property property) {
        if (property.key().startsWith(INJECTED)) {
            String name = property.key().substring(INJECTED.length());
            return List.of(service(
                    property, name, property.span(), "injects `" + name + "` from `" + injectedUrl(property) + "`"));
        }
        return (property.key().equals(SYSTEM) ? property.items() : List.<Text>of())
                .stream()
                        .map(item -> service(
                                property, item.value(), item.span(), "takes `" + item.value() + "` from the system"))
                        .toList();
    }

    private static Leg service(Property property, String name, Span span, String label) {
        return new Leg(property.manifest(), "facets", CapabilityType.PROTOCOL.key(), name, span, label, true);
    }

    private static String injectedUrl(Property property) {
        return property.items().isEmpty()
                ? property.text()
                : property.items().get(0).value();
    }
}
