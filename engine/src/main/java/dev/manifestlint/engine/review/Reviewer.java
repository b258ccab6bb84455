package dev.manifestlint.engine.review;

import dev.manifestlint.engine.analysis.Analysis;
import dev.manifestlint.engine.base.Timings;
import dev.manifestlint.engine.config.Configuration;
import dev.manifestlint.engine.project.Selection;
import dev.manifestlint.engine.vfs.FileTree;
import dev.manifestlint.finding.Finding;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** Decides which findings are reported. It applies the enabled rules and their levels, suppressions, the baseline and {@code --since}, in that order. */
public record Reviewer(RuleFilter filter, Baseline baseline, List<OldFindings> old) {
    public Reviewer(RuleFilter filter, Baseline baseline) {
        this(filter, baseline, List.of());
    }

    /** A reviewer with no command-line options. */
    public static Reviewer of(Configuration configuration, FileTree tree, Path sourceRoot) {
        Path accepted = configuration.baseline();
        return new Reviewer(
                new RuleFilter(configuration, List.of(), List.of()),
                accepted == null ? Baseline.EMPTY : Baseline.read(tree, accepted, sourceRoot));
    }

    public Reviewer with(Baseline other) {
        return new Reviewer(filter, other, old);
    }

    public Review review(Analysis analysis) {
        return Timings.of("suppressions, baseline and --since", () -> apply(analysis));
    }

    private Review apply(Analysis analysis) {
        List<Review.Silenced> silenced = new ArrayList<>();
        Suppressions suppressions = new Suppressions(analysis, filter);
        List<Finding> findings = suppressions.apply(filter.apply(analysis.findings(filter::allows)), silenced);
        findings.addAll(suppressions.apply(filter.apply(analysis.findingsAbout(suppressions.facts())), silenced));
        List<Object> entries = new ArrayList<>();
        findings = new ArrayList<>(baseline.apply(findings, new BaselineScope(analysis, filter), silenced, entries));
        findings.addAll(filter.apply(analysis.findingsAbout(entries)));
        Collections.sort(findings);
        for (OldFindings earlier : old) {
            findings = earlier.apply(findings, analysis, silenced);
        }
        silenced.sort(Comparator.comparing(Review.Silenced::finding));
        Selection selection = analysis.selection();
        return new Review(
                findings,
                silenced,
                analysis.catalog(),
                analysis.crashes(),
                selection.files().size(),
                selection.excluded().size(),
                !old.isEmpty(),
                finding -> Identity.original(finding, analysis.project()));
    }

    /** A baseline that accepts everything that a check found, and keeps what an earlier one says of other files. */
    public Baseline baselineFor(Analysis analysis, Baseline earlier) {
        return earlier.updatedWith(
                new Reviewer(filter, Baseline.EMPTY).review(analysis).findings(), new BaselineScope(analysis, filter));
    }
}
