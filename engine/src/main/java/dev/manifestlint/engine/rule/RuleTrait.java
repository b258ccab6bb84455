package dev.manifestlint.engine.rule;

import java.util.Locale;

/**
 * What Java needs to know about a built-in rule, so that it never names one. A rule's comment lists them after
 * {@code @traits}, in lower case with hyphens. Unlike a rule's tags, they are never printed.
 */
public enum RuleTrait {
    /** It reports text that does not parse. */
    SYNTAX,
    /** It reports a file or include that could not be read. */
    UNREAD,
    /** It reports a value that the reader had to skip. */
    SKIPPED_VALUE,
    /** It reports an include that was not found. */
    MISSING_INCLUDE,
    /** It reports a route that one more offer or expose would complete. */
    MISSING_HOP,
    /** Its finding in an SDK shard is the fault of a manifest that includes the shard, and is shown at that include. */
    BLAMES_INCLUDER,
    /** It reports a protocol that the platform table lists as retired. */
    RETIRED_PROTOCOL,
    /** It reports a protocol that FIDL marks as deprecated or removed. */
    FIDL_DEPRECATION,
    /** It reports on suppressions or the baseline, and so runs after those have been applied. */
    ABOUT_SUPPRESSIONS,
    /** Release 1.0.0 counted its findings in an audit. */
    IN_FIRST_AUDIT;

    /** How a comment writes it. */
    String word() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public boolean isOn(String ruleId) {
        RuleDescription rule = RuleCatalog.builtIn().find(ruleId);
        return rule != null && rule.traits().contains(this);
    }
}
