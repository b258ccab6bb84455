package dev.manifestlint.fact.policy;

import dev.manifestlint.source.Span;
import java.util.List;

/**
 * A key that assembly cannot merge, so that only one of a product's files may have it.
 *
 * @param order rises through the files in the order in which they are merged
 */
public record PolicySetting(PolicyFile file, String key, Span span, int order) {
    /** The build types that merge both files. */
    public List<String> buildTypesSharedWith(PolicySetting other) {
        return file.buildTypes().stream()
                .filter(other.file.buildTypes()::contains)
                .toList();
    }
}
