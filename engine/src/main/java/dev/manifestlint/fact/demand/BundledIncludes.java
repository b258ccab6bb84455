package dev.manifestlint.fact.demand;

import dev.manifestlint.fact.Manifest;
import java.util.Set;

/**
 * The files that assembly can include when it compiles a shard into a package.
 *
 * @param destinations their names, from the {@code component_includes} of every bundle
 * @param known whether there can be no others
 */
public record BundledIncludes(Manifest manifest, String packageName, Set<String> destinations, boolean known) {
    /** The destination that an include string asks for. Assembly treats both forms of include alike. */
    public static String destinationOf(String include) {
        return include.startsWith("//") ? include.substring(2) : include;
    }

    public boolean supplies(String include) {
        return destinations.contains(destinationOf(include));
    }
}
