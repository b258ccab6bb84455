package dev.manifestlint.fact.demand;

import dev.manifestlint.fact.Manifest;
import dev.manifestlint.fact.Text;
import dev.manifestlint.source.Span;
import java.util.Set;

/**
 * A shard that a dependency of a component wants its manifest to include.
 *
 * @param span where the dependency names the shard
 * @param shard its path from the source root
 * @param dependency the component's own dependency that leads there
 * @param included the paths of all the files that the manifest is known to include
 * @param allIncludedKnown whether the shard cannot be among any files that were not read
 */
public record ExpectedInclude(
        Manifest manifest, Span span, String shard, Text dependency, Set<String> included, boolean allIncludedKnown) {}
