package dev.manifestlint.fact.fidl;

import dev.manifestlint.source.Span;

/** A name whose every declaration is deprecated or removed at the project's API level. */
public record MarkedName(Mention mention, Deprecation deprecation, Span declaration) {
    public static final String RULE = "deprecated/fidl-protocol";

    /** The rule that says the same from the platform table. */
    public static final String RETIRED_RULE = "deprecated/protocol";
}
