package dev.manifestlint.fact.build;

import dev.manifestlint.fact.Manifest;
import dev.manifestlint.finding.Spelling;
import dev.manifestlint.source.Span;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The key of a value from which the build generates a config capability.
 *
 * @param manifest the manifest whose uses say which capability that is
 * @param span where the target with the value is declared
 * @param usedKeys the keys of all those uses
 */
public record ConfigValueKey(Manifest manifest, String key, Span span, Set<String> usedKeys) {
    public @Nullable String nearKey() {
        return Spelling.nearest(key, usedKeys);
    }
}
