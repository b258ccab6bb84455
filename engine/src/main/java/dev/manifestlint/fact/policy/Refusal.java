package dev.manifestlint.fact.policy;

import dev.manifestlint.engine.platform.Products;
import dev.manifestlint.fact.Derived;
import dev.manifestlint.finding.Report;
import dev.manifestlint.source.Span;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;

/** A request, and all the build types whose policy refuses it. */
public record Refusal(PolicyRequest request, List<String> buildTypes) implements Derived {
    public Refusal {
        buildTypes = Products.BUILD_TYPES.stream().filter(buildTypes::contains).toList();
    }

    /** Whether no build type that may have the request allows it. */
    public boolean inEveryBuildType() {
        return buildTypes.containsAll(request.buildTypes());
    }

    /** Whether it is refused in a build type that takes the component without being asked to. */
    public boolean inAutomaticBuild() {
        return !Collections.disjoint(buildTypes, request.presence().automatic().buildTypes());
    }

    /** Such as "`/core/a` sets `k`, which the security policy refuses in user builds". */
    public String describe() {
        return request.describe() + ", which the security policy refuses in " + Products.describe(buildTypes);
    }

    /** Completes a finding: the line that would allow the request, and the places that the refusal depends on. */
    public Report.Draft explain(Report.Draft finding) {
        PolicyKey key = request.key();
        List<PolicyFile> files = request.policy().filesToGrantIn(key, buildTypes);
        List<PolicyEntry> entries = request.policy().entriesFor(key);
        request.site().explain(finding);
        for (PolicyFile file : files) {
            Span list = entries.stream()
                    .filter(entry -> entry.file().equals(file))
                    .map(PolicyEntry::span)
                    .findFirst()
                    .orElse(file.span());
            finding.related(list, "it can be allowed here");
        }
        return finding.help(
                        "If it needs this, add {} in {}.",
                        addition(),
                        files.stream().map(PolicyFile::path).collect(Collectors.joining(" and in ")))
                .subjects(request.moniker(), key.name())
                .once(request.site().span(), request.moniker(), key);
    }

    private String addition() {
        PolicyKey key = request.key();
        String moniker = "\"" + request.moniker() + "\"";
        String section = key.section().key();
        return switch (key.section()) {
            case JOB_POLICY, CHILD_POLICY -> "`" + moniker + ",` to `" + section + "." + key.scope() + "`";
            case DEBUG_REGISTRATION_POLICY ->
                "`{ debug: \"protocol\", name: \"%s\", environment_name: \"%s\", moniker: %s },` to `%s`"
                        .formatted(key.name(), key.scope(), moniker, section);
            case CAPABILITY_POLICY ->
                request.policy().filesToGrantIn(key, buildTypes).stream()
                                .allMatch(file -> request.policy().entriesFor(key).stream()
                                        .anyMatch(entry -> entry.file().equals(file)))
                        ? "`" + moniker + ",` to the `target_monikers` of its entry"
                        : "`{ source_moniker: \"%s\", source: \"%s\", source_name: \"%s\", capability: \"%s\", target_monikers: [ %s ] },` to `%s`"
                                .formatted(key.scope(), key.source(), key.name(), key.type(), moniker, section);
        };
    }
}
