package dev.manifestlint.fact.policy;

import dev.manifestlint.source.Span;
import java.util.List;

/**
 * One file of the policy.
 *
 * @param span where it opens
 * @param buildTypes those that may merge it in
 * @param optional whether only products that switch a subsystem on merge it. It then grants, but does not guard
 */
public record PolicyFile(Span span, List<String> buildTypes, boolean optional) {
    public String path() {
        return span.file().path();
    }

    /** Whether every product of a build type merges it in. */
    public boolean isAlwaysIn(String buildType) {
        return !optional && buildTypes.contains(buildType);
    }
}
