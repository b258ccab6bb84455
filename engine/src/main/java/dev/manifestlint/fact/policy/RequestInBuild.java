package dev.manifestlint.fact.policy;

/** A request in one of the build types that may have it. */
public record RequestInBuild(PolicyRequest request, String buildType) {
    public PolicyKey key() {
        return request.key();
    }

    public String moniker() {
        return request.moniker();
    }
}
