package dev.manifestlint.fact.needs;

import dev.manifestlint.fact.Manifest;
import dev.manifestlint.source.Span;

/** A protocol that a CML or CMX program finds in {@code /svc}, by the name that it has there. */
public record UsedProtocol(Manifest manifest, String name, Span span) {}
