package dev.manifestlint.fact.values;

import dev.manifestlint.fact.Manifest;
import dev.manifestlint.fact.Text;
import dev.manifestlint.fact.cml.ConfigKey;
import dev.manifestlint.finding.Spelling;
import dev.manifestlint.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The values of one target, and the keys that its manifest has for them.
 *
 * @param span the target, or the start of its value file
 * @param forUses whether the values become config capabilities, so that only uses count and any may be left out
 * @param given the keys of the values
 * @param allGivenKnown whether there can be no other values
 * @param allKeysKnown whether the manifest can have no other keys
 */
public record ConfigValues(
        Manifest manifest,
        Span span,
        boolean forUses,
        List<Text> given,
        boolean allGivenKnown,
        List<ConfigKey> keys,
        boolean allKeysKnown) {
    public boolean gives(String name) {
        return given.stream().anyMatch(key -> key.value().equals(name));
    }

    public boolean declares(String name) {
        return keys.stream().anyMatch(key -> key.name().equals(name));
    }

    /** The key without a value that an undeclared one was probably meant to be, or null. */
    public @Nullable String nearKey(String name) {
        return Spelling.nearest(name, keys.stream().map(ConfigKey::name).toList(), this::gives);
    }
}
