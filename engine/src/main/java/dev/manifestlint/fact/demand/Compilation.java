package dev.manifestlint.fact.demand;

import dev.manifestlint.fact.Manifest;
import dev.manifestlint.source.Span;
import java.util.Set;

/**
 * One way in which the build compiles a manifest.
 *
 * @param span the target, or the manifest if assembly or something unknown compiles it
 * @param features the restricted features that may be on
 * @param known whether no other feature can be on
 */
public record Compilation(Manifest manifest, Span span, Build build, Set<String> features, boolean known) {
    /** Who runs the compiler. */
    public enum Build {
        GN,
        BAZEL,
        ASSEMBLY,
        UNKNOWN
    }

    public boolean has(String feature) {
        return features.contains(feature);
    }

    /** How to turn a feature on. */
    public String advice(String feature) {
        return switch (build) {
            case GN ->
                "Add `\"" + feature
                        + "\"` to `restricted_features` of the target that has the `manifest`. Beside `cm_label` it is ignored.";
            case ASSEMBLY -> "Add `\"" + feature + "\"` to the component's `cmc_features` in `compiled_packages`.";
            case BAZEL, UNKNOWN -> "Remove it. Bazel has no attribute that turns a feature on.";
        };
    }
}
