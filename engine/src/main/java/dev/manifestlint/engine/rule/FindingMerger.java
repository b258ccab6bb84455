package dev.manifestlint.engine.rule;

import dev.manifestlint.dialect.Compilers;
import dev.manifestlint.dialect.Dialect;
import dev.manifestlint.engine.rule.CandidateFindings.Candidate;
import dev.manifestlint.fact.zzup.Embedded;
import dev.manifestlint.finding.Finding;
import dev.manifestlint.source.SourceFile;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Turns drafts into findings: one for each rule and mistake, at the level that the dialect gives it. */
public final class FindingMerger {
    /** One of several ways to report a mistake. */
    private record Choice(Finding finding, boolean excluded, boolean preferred, boolean inScope) {}

    /** The scope comes after the level and place, so that it only decides which of several routes is shown. */
    private static final Comparator<Choice> BEST_FIRST = Comparator.comparing(Choice::excluded)
            .thenComparing(choice -> choice.finding().level(), Comparator.reverseOrder())
            .thenComparing(choice -> !choice.preferred())
            .thenComparing(choice -> choice.finding().span())
            .thenComparing(choice -> !choice.inScope())
            .thenComparing(Choice::finding);

    private final RuleCatalog catalog;
    private final Dialect dialect;
    private final Predicate<SourceFile> excluded;

    public FindingMerger(RuleCatalog catalog, Dialect dialect, Predicate<SourceFile> excluded) {
        this.catalog = catalog;
        this.dialect = dialect;
        this.excluded = excluded;
    }

    /** The findings of some drafts, with every rule enabled and no file excluded. */
    public static List<Finding> settle(List<DraftFinding> drafts, RuleCatalog catalog, Dialect dialect) {
        return new FindingMerger(catalog, dialect, file -> false)
                .merge(drafts, draft -> true, Map.of())
                .reported(rule -> true);
    }

    /**
     * Drafts that are out of scope take part too, so that a check of one file gives a mistake the same level and place as a
     * check of the project.
     *
     * @param inScope whether a draft concerns the files that are being checked
     * @param embedded the files that were read out of images
     */
    public CandidateFindings merge(
            List<DraftFinding> drafts, Predicate<DraftFinding> inScope, Map<SourceFile, Embedded> embedded) {
        Map<List<Object>, List<DraftFinding>> byMistake = new HashMap<>();
        for (DraftFinding draft : drafts) {
            byMistake
                    .computeIfAbsent(draft.identity(), unused -> new ArrayList<>(1))
                    .add(draft);
        }
        List<Candidate> candidates = new ArrayList<>();
        for (List<DraftFinding> group : byMistake.values()) {
            Finding finding = bestOf(group, inScope);
            if (finding != null) {
                candidates.add(new Candidate(
                        finding,
                        group.stream().anyMatch(inScope),
                        excluded.test(finding.span().file())));
            }
        }
        candidates.sort(Comparator.comparing(candidate -> candidate.finding));
        return new CandidateFindings(withoutRepeats(candidates), embedded);
    }

    private @Nullable Finding bestOf(List<DraftFinding> group, Predicate<DraftFinding> inScope) {
        Compilers refusing = Compilers.NEITHER;
        for (DraftFinding draft : group) {
            refusing = refusing.plus(draft.refusingCompilers());
        }
        List<Choice> choices = new ArrayList<>();
        for (DraftFinding draft : group) {
            boolean appliesToDialect =
                    dialect == Dialect.ANY || !dialect.refuses(refusing) || dialect.refuses(draft.refusingCompilers());
            Finding finding = appliesToDialect ? draft.settle(catalog, dialect, refusing) : null;
            if (finding != null) {
                choices.add(new Choice(
                        finding, excluded.test(draft.span().file()), draft.isPreferred(), inScope.test(draft)));
            }
        }
        return choices.isEmpty() ? null : Collections.min(choices, BEST_FIRST).finding();
    }

    private static List<Candidate> withoutRepeats(List<Candidate> sorted) {
        List<Candidate> distinct = new ArrayList<>();
        Candidate last = null;
        for (Candidate next : sorted) {
            if (last != null
                    && last.finding.span().equals(next.finding.span())
                    && last.finding.ruleId().equals(next.finding.ruleId())
                    && last.finding.message().equals(next.finding.message())) {
                last.inScope |= next.inScope;
            } else {
                distinct.add(next);
                last = next;
            }
        }
        return distinct;
    }
}
