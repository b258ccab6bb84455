package dev.manifestlint.fact.build;

import dev.manifestlint.fact.Manifest;
import dev.manifestlint.source.Span;

/**
 * The package of an injected service, which is among the {@code deps} of a legacy package that holds the test.
 *
 * @param span the service's URL
 * @param holderAt the test's package
 * @param inGroup whether some group depends on the service's package too
 */
public record PackageDependency(Manifest manifest, Span span, String packageName, Span holderAt, boolean inGroup) {}
