package dev.manifestlint.fact.route;

import dev.manifestlint.fact.Manifest;
import dev.manifestlint.fact.cml.Capability;
import dev.manifestlint.fact.cml.CapabilityType;
import dev.manifestlint.fact.cml.Registration;
import dev.manifestlint.fact.cml.Routed;
import dev.manifestlint.fact.cml.Section;
import dev.manifestlint.fact.cml.Setting;
import dev.manifestlint.fact.cmx.SandboxRequest;
import dev.manifestlint.finding.Place;
import dev.manifestlint.source.Span;

/**
 * One hop of a finished route. The class keeps this name because custom rules use it.
 *
 * @param manifest the component that holds it, even if it is written in a shard
 * @param section the top-level key that it is under
 * @param name the name that it takes from its source, before any {@code as}
 * @param label what the hop does; two hops that route differently have different labels
 * @param certain false if it is on the route only by a guess at a child's manifest
 */
public record Leg(
        Manifest manifest, String section, String type, String name, Span span, String label, boolean certain) {

    public static Leg of(RouteNode node) {
        Place place = node.place();
        boolean certain = node.demand().certain();
        if (node instanceof Need need) {
            Routed entry = need.hop();
            String subdir = entry.entry().text("subdir");
            return new Leg(
                    entry.manifest(),
                    entry instanceof Registration
                            ? "environments"
                            : entry.section().key(),
                    entry.type().key(),
                    entry.name(),
                    place.span(),
                    place.label() + (subdir.isEmpty() ? "" : ", only its folder `" + subdir + "`"),
                    certain);
        } else if (node instanceof Provider provider) {
            return declaring(provider.capability(), certain);
        }
        Lookup lookup = (Lookup) node;
        CapabilityType type = switch (lookup.section()) {
            case RUNNERS -> CapabilityType.RUNNER;
            case RESOLVERS -> CapabilityType.RESOLVER;
            default -> CapabilityType.PROTOCOL;
        };
        return new Leg(
                lookup.manifest(), "environments", type.key(), lookup.name(), place.span(), place.label(), certain);
    }

    private static Leg declaring(Capability capability, boolean certain) {
        return new Leg(
                capability.manifest(),
                Section.CAPABILITIES.key(),
                capability.type().key(),
                capability.name(),
                capability.span(),
                Provider.placeOf(capability).label(),
                certain);
    }

    public static Leg of(SandboxRequest request) {
        String type = switch (request.kind()) {
            case SERVICES -> CapabilityType.PROTOCOL.key();
            case FEATURES -> "feature";
            default -> request.kind().key();
        };
        String label = "has `" + request.value() + "` in the sandbox's `" + request.kind() + "`";
        return new Leg(request.manifest(), "sandbox", type, request.value(), request.span(), label, true);
    }

    /** For a privilege that a program takes. */
    public static Leg of(Setting setting) {
        String label = "sets `" + setting.key() + "` in `" + setting.block() + "`";
        return new Leg(
                setting.manifest(), setting.block(), setting.block(), setting.key(), setting.keySpan(), label, true);
    }

    public Place place() {
        return new Place(span, label);
    }
}
