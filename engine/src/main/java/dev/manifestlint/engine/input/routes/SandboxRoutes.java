package dev.manifestlint.engine.input.routes;

import dev.manifestlint.engine.input.cmx.LegacyComponent;
import dev.manifestlint.engine.project.Project;
import dev.manifestlint.fact.Manifest;
import dev.manifestlint.fact.cmx.Property;
import dev.manifestlint.fact.cmx.SandboxRequest;
import dev.manifestlint.fact.route.Ending;
import dev.manifestlint.fact.route.Leg;
import dev.manifestlint.fact.route.Route;
import dev.manifestlint.finding.Place;
import dev.manifestlint.source.Span;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a CMX sandbox asks for, as routes of one hop. */
public final class SandboxRoutes {
    private static final String INJECTED = "facets.fuchsia.test.injected-services.";

    private SandboxRoutes() {}

    public static Routing of(Project project, LegacyComponent component) {
        Manifest user = component.manifest();
        if (!ComponentManifests.isComponent(project, user)) {
            return Routing.NONE;
        }
        Map<String, Property> injected = new HashMap<>();
        for (Property property : component.all(Property.class)) {
            if (property.key().startsWith(INJECTED)) {
                injected.put(property.key().substring(INJECTED.length()), property);
            }
        }
        // The manifest's own file comes last, and is the best place to name for what a shard repeats.
        Map<String, Route> routes = new LinkedHashMap<>();
        for (SandboxRequest request : component.all(SandboxRequest.class)) {
            Leg only = Leg.of(request);
            Property fake = request.kind() == SandboxRequest.Kind.SERVICES ? injected.get(request.value()) : null;
            Ending ending = fake == null
                    ? new Ending(Ending.Cause.SANDBOX, only.place(), null, "the sandbox")
                    : injection(fake);
            Span span = ComponentManifests.inOwnFile(project, user, request.span());
            routes.put(
                    only.label(),
                    new Route(user, only.type(), only.name(), span, null, "", List.of(only), List.of(), ending));
        }
        return new Routing(List.copyOf(routes.values()), List.of(), List.of());
    }

    /** Where a property injects a service into a test; null if it does not. */
    public static @Nullable Place injectedBy(Property property) {
        return property.key().startsWith(INJECTED) ? injection(property).place() : null;
    }

    private static Ending injection(Property property) {
        String url = property.items().isEmpty()
                ? property.text()
                : property.items().get(0).value();
        String label = "injects `" + property.key().substring(INJECTED.length()) + "` from `" + url + "`";
        return new Ending(Ending.Cause.SANDBOX, new Place(property.span(), label), null, url);
    }
}
