package dev.manifestlint.fact.policy;

import dev.manifestlint.fact.moniker.MonikerPattern;
import dev.manifestlint.source.Span;
import java.util.List;

/** The monikers that one place in a policy file lists for a privilege. */
public record PolicyEntry(PolicyFile file, PolicyKey key, Span span, List<MonikerPattern> patterns) {
    public boolean admits(String moniker, String buildType) {
        return file.buildTypes().contains(buildType) && patterns.stream().anyMatch(pattern -> pattern.matches(moniker));
    }
}
