package dev.manifestlint.fact.policy;

/** A file of a build type's policy has a mistake, so that the policy may allow more than was read. */
public record UnreadPolicy(PolicyFile file, String buildType) {}
