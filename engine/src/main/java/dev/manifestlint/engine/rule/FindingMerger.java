package dev.manifestlint.engine.rule;

import dev.manifestlint.dialect.Compilers;
import dev.manifestlint.dialect.Dialect;
import dev.manifestlint.finding.Finding;
import dev.manifestlint.finding.Level;
import dev.manifestlint.source.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns the drafts of a whole run into its findings: one for each mistake, at the level the dialect gives it. */
public final class FindingMerger {
    private FindingMerger() {}

    public static List<Finding> settle(List<DraftFinding> drafts, RuleCatalog catalog, Dialect dialect) {
        Map<List<Object>, List<DraftFinding>> byMistake = new HashMap<>();
        for (DraftFinding draft : drafts) {
            byMistake
                    .computeIfAbsent(draft.identity(), unused -> new ArrayList<>(1))
                    .add(draft);
        }
        List<Finding> findings = new ArrayList<>();
        List<Finding> softened = new ArrayList<>();
        for (List<DraftFinding> group : byMistake.values()) {
            Compilers refusing = Compilers.NEITHER;
            for (DraftFinding draft : group) {
                refusing = refusing.plus(draft.refusingCompilers());
            }
            Finding first = firstOf(group, catalog, dialect, refusing);
            if (first != null) {
                (group.get(0).isSoftened(dialect, refusing) ? softened : findings).add(first);
            }
        }
        // "One compiler accepts this" is no news where another rule shows that it then fails.
        Set<Span> failing = new HashSet<>();
        for (Finding finding : findings) {
            if (finding.level() == Level.ERROR
                    && catalog.get(finding.ruleId()).tags().contains("runtime")) {
                failing.add(finding.span());
            }
        }
        softened.removeIf(finding -> failing.contains(finding.span()));
        findings.addAll(softened);
        Collections.sort(findings);
        return withoutRepeats(findings);
    }

    private static @Nullable Finding firstOf(
            List<DraftFinding> group, RuleCatalog catalog, Dialect dialect, Compilers refusing) {
        Finding first = null;
        int firstRank = -1;
        for (DraftFinding draft : group) {
            boolean speaksForDialect =
                    dialect == Dialect.ANY || !dialect.refuses(refusing) || dialect.refuses(draft.refusingCompilers());
            Finding finding = speaksForDialect ? draft.settle(catalog, dialect, refusing) : null;
            int rank = finding == null ? -1 : 2 * finding.level().compareTo(Level.NOTE) + (draft.isPreferred() ? 1 : 0);
            if (finding != null
                    && (first == null || rank > firstRank || (rank == firstRank && finding.compareTo(first) < 0))) {
                first = finding;
                firstRank = rank;
            }
        }
        return first;
    }

    private static List<Finding> withoutRepeats(List<Finding> sorted) {
        List<Finding> distinct = new ArrayList<>();
        Finding last = null;
        for (Finding finding : sorted) {
            boolean repeat = last != null
                    && last.span().equals(finding.span())
                    && last.ruleId().equals(finding.ruleId())
                    && last.message().equals(finding.message());
            if (!repeat) {
                distinct.add(finding);
            }
            last = finding;
        }
        return distinct;
    }
}
