package dev.manifestlint.engine.review;

import dev.manifestlint.engine.config.Configuration;
import dev.manifestlint.engine.rule.RuleCatalog;
import dev.manifestlint.finding.Finding;
import dev.manifestlint.finding.Level;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Which rules are reported, and at what level: the configuration, overridden by {@code --select} and {@code --ignore}. */
public record RuleFilter(Configuration configuration, List<String> selected, List<String> ignored) {
    /** Null if the rule is not to be reported. */
    @Nullable
    Level levelOf(String ruleId, Level usual) {
        if (covers(ignored, ruleId) || (!selected.isEmpty() && !covers(selected, ruleId))) {
            return null;
        }
        Level configured = configuration.levelOf(ruleId, usual);
        return configured == null && (selected.contains(ruleId) || selected.contains(RuleCatalog.releasedIdOf(ruleId)))
                ? usual
                : configured;
    }

    boolean allows(String ruleId) {
        return levelOf(ruleId, Level.NOTE) != null;
    }

    List<Finding> apply(List<Finding> findings) {
        List<Finding> kept = new ArrayList<>(findings.size());
        for (Finding finding : findings) {
            Level level = levelOf(finding.ruleId(), finding.level());
            if (level != null) {
                kept.add(level == finding.level() ? finding : finding.withLevel(level));
            }
        }
        return kept;
    }

    private static boolean covers(List<String> selectors, String ruleId) {
        for (String selector : selectors) {
            if (RuleCatalog.covers(selector, ruleId)) {
                return true;
            }
        }
        return false;
    }
}
