package dev.manifestlint.fact.build;

import dev.manifestlint.fact.Manifest;
import dev.manifestlint.source.Span;

/**
 * A component of the project that is one typo from the one in a URL, which the project does not have.
 *
 * @param written the URL's component
 * @param inPackage whether the URL's package is known to hold it
 * @param unbuilt whether it is known only by the name of its manifest
 * @param beside whether the URL is within its own package, and that manifest is in the same folder
 * @param namesPackage whether the URL's package has one of the two names, as a package of one component usually does
 */
public record SimilarComponent(
        Manifest manifest,
        Span span,
        String written,
        String name,
        boolean inPackage,
        boolean unbuilt,
        boolean beside,
        boolean namesPackage) {}
