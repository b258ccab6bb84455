package dev.manifestlint.fact.policy;

import dev.manifestlint.fact.Derived;

/** The policy of one build type refuses the request with this id. */
public record RefusalInBuild(int requestId, String buildType) implements Derived {}
