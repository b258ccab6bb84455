package dev.manifestlint.fact.cml;

import dev.manifestlint.fact.Manifest;

/** The type that a use of a config capability asks for. */
public record ConfigUse(Manifest manifest, Use use, String key, ConfigType type) {
    /** Identifies the use within its manifest. */
    public int order() {
        return use.order();
    }
}
