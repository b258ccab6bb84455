package dev.manifestlint.fact.route;

import dev.manifestlint.fact.Manifest;
import dev.manifestlint.fact.cml.CapabilityType;
import dev.manifestlint.finding.Spelling;
import dev.manifestlint.source.Span;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A child whose manifest the build generates. It exposes config capabilities, each from itself, and nothing else.
 *
 * @param configs the names of all that it may expose; null if it may expose any config
 * @param generator the build target that generates it; null if product assembly does
 */
public record GeneratedChild(
        Manifest parent,
        String name,
        @Nullable Set<String> configs,
        @Nullable Span generator) {
    public boolean mayExpose(CapabilityType type, String capability) {
        return type == CapabilityType.CONFIG && (configs == null || configs.contains(capability));
    }

    public @Nullable String nearConfig(String capability) {
        return configs == null ? null : Spelling.nearest(capability, configs);
    }
}
