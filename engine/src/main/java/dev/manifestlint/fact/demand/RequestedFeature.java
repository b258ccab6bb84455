package dev.manifestlint.fact.demand;

import dev.manifestlint.fact.Manifest;
import dev.manifestlint.finding.Spelling;
import dev.manifestlint.source.Span;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An item of a GN target's {@code restricted_features}.
 *
 * @param folder the target's folder, from the source root
 * @param allowlist the folder whose build file must have a group of the feature's name
 * @param groups the groups in that file; null if they are not known
 * @param visibility the label patterns of the feature's group; null if it has none, or they are not known
 */
public record RequestedFeature(
        Manifest manifest,
        Span span,
        String name,
        String folder,
        String allowlist,
        @Nullable Set<String> groups,
        @Nullable List<String> visibility) {
    /** Whether some pattern may cover the target. Templates rename their targets, so only folders are compared. */
    public boolean visible() {
        return visibility == null || visibility.stream().anyMatch(this::covers);
    }

    private boolean covers(String pattern) {
        String place = pattern.split("[:(]", -1)[0];
        if (!place.startsWith("//")) {
            return pattern.equals("*") || (folder + "/").startsWith(allowlist + "/") || pattern.startsWith("..");
        }
        return place.endsWith("*")
                ? ("//" + folder + "/").startsWith(place.substring(0, place.length() - 1))
                : place.equals("//" + folder);
    }

    public @Nullable String nearGroup() {
        return groups == null ? null : Spelling.nearest(name, groups);
    }
}
