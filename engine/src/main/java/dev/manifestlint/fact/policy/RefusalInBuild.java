package dev.manifestlint.fact.policy;

/** The policy of one build type refuses the request with this id. */
public record RefusalInBuild(int requestId, String buildType) implements Derived {}
