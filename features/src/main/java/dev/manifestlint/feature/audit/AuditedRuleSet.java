package dev.manifestlint.feature.audit;

import dev.manifestlint.engine.syntax.ObjectNode;
import dev.manifestlint.engine.syntax.StringNode;
import dev.manifestlint.fact.fidl.MarkedName;
import dev.manifestlint.fact.fidl.Mention;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What the release that wrote an audit could count. A request that it would have passed over may well have been there.
 *
 * @param protocols the only retired protocols that it knew; null if they are not limited
 */
record AuditedRuleSet(Set<String> rules, @Nullable Set<String> protocols) {
    /** Release 1.0.0 did not write its rules down. */
    private static final AuditedRuleSet FIRST_RELEASE = new AuditedRuleSet(
            Set.of(
                    "deprecated/admin-right",
                    "deprecated/diagnostics-directory",
                    "deprecated/events",
                    "deprecated/framework-capability",
                    "deprecated/include-path",
                    "deprecated/log-sink-offer",
                    "deprecated/protocol",
                    "deprecated/removed-syntax",
                    "deprecated/weak-for-migration"),
            Set.of(
                    "fuchsia.sys.Environment",
                    "fuchsia.sys.Launcher",
                    "fuchsia.sys.Loader",
                    "fuchsia.sys2.ComponentResolver",
                    "fuchsia.sys2.EventSource",
                    "fuchsia.sys2.Realm"));

    static AuditedRuleSet of(ObjectNode audit) {
        return audit.has("trackedRules")
                ? new AuditedRuleSet(
                        audit.stringsOf("trackedRules").stream()
                                .map(StringNode::value)
                                .collect(Collectors.toSet()),
                        null)
                : FIRST_RELEASE;
    }

    boolean wouldList(Request request) {
        if (request.category() == Request.Category.DEPRECATED_PROTOCOL) {
            return rules.contains(MarkedName.RULE);
        } else if (request.category() != Request.Category.DEPRECATED_CML) {
            return true;
        } else if (protocols != null && request.name().equals(MarkedName.RETIRED_RULE)) {
            return request.sources().stream()
                    .map(source -> Mention.nameAt(source.span()))
                    .anyMatch(protocols::contains);
        }
        return rules.contains(request.name());
    }
}
