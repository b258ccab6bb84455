package dev.manifestlint.fact.fidl;

import dev.manifestlint.source.Span;

/** A name whose every declaration is deprecated or removed at the project's API level. */
public record MarkedName(Mention mention, Deprecation deprecation, Span declaration) {}
