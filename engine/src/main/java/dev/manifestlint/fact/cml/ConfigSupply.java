package dev.manifestlint.fact.cml;

import dev.manifestlint.fact.Manifest;

/**
 * The value that a config capability delivers.
 *
 * @param size a string's bytes or a vector's items
 * @param longestItem the bytes of a vector's longest string
 */
public record ConfigSupply(Manifest manifest, Capability capability, ConfigType type, int size, int longestItem) {
    /** Identifies the capability within its manifest. */
    public int order() {
        return capability.order();
    }

    /** How it exceeds the limits of a type of the same kind, as a clause; empty if it fits them. */
    public String excessOver(ConfigType wanted) {
        ConfigType element = wanted.element();
        if (wanted.limit() > 0 && size > wanted.limit()) {
            return "it has " + size + (element == null ? " bytes" : " items") + ", and the limit is " + wanted.limit();
        }
        return element != null && element.limit() > 0 && longestItem > element.limit()
                ? "an item has " + longestItem + " bytes, and the limit is " + element.limit()
                : "";
    }
}
