package dev.manifestlint.fact.build;

import dev.manifestlint.fact.Manifest;
import dev.manifestlint.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * A package of the project whose name resembles the one in a URL, which no build file declares.
 *
 * @param written the URL's package
 * @param typo whether the two names differ by one typo, or in dashes and underscores
 * @param holdsManifest whether it holds the manifest that has the URL
 * @param holdsComponent whether it is known to hold the URL's component
 * @param contentsKnown whether all of its components are known
 * @param componentExists whether the project has a component of the URL's name anywhere
 * @param similarComponent a component that it may hold, and that is one typo from the URL's
 */
public record SimilarPackage(
        Manifest manifest,
        Span span,
        String written,
        String name,
        boolean typo,
        boolean holdsManifest,
        boolean holdsComponent,
        boolean contentsKnown,
        boolean componentExists,
        @Nullable String similarComponent) {
    /** Whether its name is the URL's with more words in front. */
    public boolean addsPrefix() {
        return name.endsWith("_" + written) || name.endsWith("-" + written);
    }
}
