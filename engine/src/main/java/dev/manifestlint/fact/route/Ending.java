package dev.manifestlint.fact.route;

import dev.manifestlint.fact.Manifest;
import dev.manifestlint.finding.Place;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Where a route ends, and why there.
 *
 * @param owner the provider, or the component whose framework, collection or fault it is; null if it is nobody's
 * @param source what it comes from, as a phrase that the owner's path completes; empty if it comes from nothing
 */
public record Ending(
        Route.Outcome outcome, Place place, @Nullable Manifest owner, String source) {
    /** What it comes from, with the owner's path as {@code paths} gives it. */
    public String describe(Function<Manifest, String> paths) {
        return owner == null ? source : (source + " " + paths.apply(owner)).strip();
    }
}
