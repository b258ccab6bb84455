package dev.manifestlint.fact.route;

import dev.manifestlint.fact.Manifest;
import dev.manifestlint.fact.cml.Use;
import org.jspecify.annotations.Nullable;

/**
 * Whether one use is verified.
 *
 * @param stop the nearest place at which one of its routes is left unverified; null if there is none
 */
public record UseVerdict(Use use, @Nullable Stop stop) {
    /**
     * An ending that is not verified.
     *
     * @param manifest the one that the route could not be followed through or beyond
     */
    public record Stop(UnverifiedReason reason, Ending ending, Manifest manifest) {}
}
