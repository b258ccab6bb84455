package dev.manifestlint.feature.audit;

import dev.manifestlint.engine.rule.RuleCatalog;
import dev.manifestlint.engine.rule.RuleDescription;
import dev.manifestlint.engine.rule.RuleTrait;
import dev.manifestlint.engine.syntax.ObjectNode;
import dev.manifestlint.engine.syntax.StringNode;
import dev.manifestlint.fact.fidl.Mention;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The rules that the release which wrote an audit counted. A request that it could not have listed is not known to be new.
 *
 * @param protocols the only retired protocols that it knew; null if they are not limited
 * @param programPrivileges whether it counted the privileges in {@code program}
 */
record AuditedRuleSet(Set<String> rules, @Nullable Set<String> protocols, boolean programPrivileges) {
    /** Release 1.0.0 did not write its rules down. */
    private static final AuditedRuleSet FIRST_RELEASE = new AuditedRuleSet(
            RuleCatalog.builtIn().all().stream()
                    .map(RuleDescription::id)
                    .filter(RuleTrait.IN_FIRST_AUDIT::isOn)
                    .collect(Collectors.toSet()),
            Set.of(
                    "fuchsia.sys.Environment",
                    "fuchsia.sys.Launcher",
                    "fuchsia.sys.Loader",
                    "fuchsia.sys2.ComponentResolver",
                    "fuchsia.sys2.EventSource",
                    "fuchsia.sys2.Realm"),
            false);

    static AuditedRuleSet of(ObjectNode audit) {
        return audit.has("trackedRules")
                ? new AuditedRuleSet(
                        audit.stringsOf("trackedRules").stream()
                                .map(StringNode::value)
                                .collect(Collectors.toSet()),
                        null,
                        audit.stringsOf("categories").stream()
                                .anyMatch(category -> category.value().equals(Request.Category.PROGRAM_PRIVILEGE.id())))
                : FIRST_RELEASE;
    }

    boolean wouldList(Request request) {
        if (request.category() == Request.Category.PROGRAM_PRIVILEGE) {
            return programPrivileges;
        } else if (request.category() == Request.Category.DEPRECATED_PROTOCOL) {
            return rules.stream().anyMatch(RuleTrait.FIDL_DEPRECATION::isOn);
        } else if (request.category() != Request.Category.DEPRECATED_CML) {
            return true;
        } else if (protocols != null && RuleTrait.RETIRED_PROTOCOL.isOn(request.name())) {
            return request.sources().stream()
                    .map(source -> Mention.nameAt(source.span()))
                    .anyMatch(protocols::contains);
        }
        return rules.contains(request.name());
    }
}
