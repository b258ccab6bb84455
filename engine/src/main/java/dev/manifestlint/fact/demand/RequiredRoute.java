package dev.manifestlint.fact.demand;

import dev.manifestlint.fact.Manifest;
import dev.manifestlint.fact.cml.CapabilityType;
import dev.manifestlint.fact.cml.Section;
import dev.manifestlint.source.Span;

/**
 * A capability that the build wants a manifest to offer to every child and collection, or to use.
 *
 * @param span where the build says so
 * @param byDefault whether the target is silent, and this is the template's default
 */
public record RequiredRoute(
        Manifest manifest, Span span, Section section, CapabilityType type, String name, boolean byDefault) {}
