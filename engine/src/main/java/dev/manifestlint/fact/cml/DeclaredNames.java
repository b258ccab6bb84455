package dev.manifestlint.fact.cml;

import dev.manifestlint.fact.Manifest;
import dev.manifestlint.finding.Spelling;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The names that a manifest declares, for suggesting the one that was meant. */
public final class DeclaredNames {
    private final Manifest manifest;
    private final List<String> instances = new ArrayList<>();
    private final List<String> environments = new ArrayList<>();
    private final Map<CapabilityType, List<String>> capabilities = new EnumMap<>(CapabilityType.class);

    public DeclaredNames(Manifest manifest, List<Object> facts) {
        this.manifest = manifest;
        for (Object fact : facts) {
            if (fact instanceof Instance instance) {
                instances.add(instance.name());
            } else if (fact instanceof Environment environment) {
                environments.add(environment.name());
            } else if (fact instanceof Capability capability) {
                capabilities
                        .computeIfAbsent(capability.type(), unused -> new ArrayList<>())
                        .add(capability.name());
            }
        }
    }

    public Manifest manifest() {
        return manifest;
    }

    /** As a reference, with its {@code #}. */
    public @Nullable String nearInstance(String name) {
        return asReference(Spelling.nearest(name, instances));
    }

    /** As a reference, with its {@code #}. */
    public @Nullable String nearEnvironment(String name) {
        return asReference(Spelling.nearest(name, environments));
    }

    /** What an offer to {@code #name} may have meant: a child or collection, or a dictionary as {@code self/name}. */
    public @Nullable String nearTarget(String name) {
        if (capabilities.getOrDefault(CapabilityType.DICTIONARY, List.of()).contains(name)) {
            return "self/" + name;
        }
        String instance = nearInstance(name);
        String dictionary = nearCapability(CapabilityType.DICTIONARY, name);
        return instance != null || dictionary == null ? instance : "self/" + dictionary;
    }

    public @Nullable String nearCapability(CapabilityType type, String name) {
        return Spelling.nearest(name, capabilities.getOrDefault(type, List.of()));
    }

    private static @Nullable String asReference(@Nullable String name) {
        return name == null ? null : "#" + name;
    }
}
