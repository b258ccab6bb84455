package dev.manifestlint.fact.cmx;

import dev.manifestlint.fact.Manifest;
import dev.manifestlint.source.Span;

/** A service that a test's facet asks to be started for it, and the URL of the component that serves it. */
public record InjectedService(Manifest manifest, String service, String url, Span span) {}
