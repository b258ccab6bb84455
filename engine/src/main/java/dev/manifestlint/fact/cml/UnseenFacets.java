package dev.manifestlint.fact.cml;

import dev.manifestlint.fact.Manifest;

/** A manifest that may have more facets than were read. */
public record UnseenFacets(Manifest manifest) {}
