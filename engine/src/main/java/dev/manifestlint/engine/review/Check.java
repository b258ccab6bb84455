package dev.manifestlint.engine.review;

import dev.manifestlint.engine.analysis.LintResult;
import dev.manifestlint.engine.analysis.Linter;
import dev.manifestlint.engine.project.Settings;
import dev.manifestlint.engine.read.RuleSet;
import dev.manifestlint.engine.read.Unit;
import dev.manifestlint.engine.rule.RuleBook;
import dev.manifestlint.engine.rule.RuleCatalog;
import dev.manifestlint.engine.vfs.SourceLoader;
import dev.manifestlint.finding.Finding;
import dev.manifestlint.source.SourceFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** A whole check: the rules, then levels, suppressions and the baseline. */
public record Check(List<Path> paths, Settings settings, RuleBook rules, RuleFilter filter, Baseline baseline) {
    public Review run(Linter.Observer observer) {
        return review(Linter.run(paths, settings, rules, observer), baseline);
    }

    /** The same check, with some files' content replaced. */
    public Check withTexts(Map<Path, String> texts) {
        return new Check(paths, settings.withTexts(texts), rules, filter, baseline);
    }

    /** A baseline that accepts everything this run found, and keeps what an earlier one says of other files. */
    public Baseline baselineFor(LintResult result, Baseline earlier) {
        return earlier.updatedWith(
                review(result, Baseline.EMPTY).findings(), new Coverage(result, filter, rules.catalog()));
    }

    public Review review(LintResult result, Baseline accepted) {
        RuleCatalog catalog = rules.catalog();
        List<Review.Silenced> silenced = new ArrayList<>();
        Suppressions suppressions = new Suppressions(result, filter, catalog);
        List<Finding> findings = suppressions.apply(filter.apply(result.findings()), silenced);
        findings.addAll(suppressions.apply(judge(suppressions.facts(), result), silenced));
        List<Object> entries = new ArrayList<>();
        findings = new ArrayList<>(accepted.apply(findings, new Coverage(result, filter, catalog), silenced, entries));
        findings.addAll(judge(entries, result));
        Collections.sort(findings);
        silenced.sort(Comparator.comparing(Review.Silenced::finding));
        return new Review(findings, silenced, catalog, result);
    }

    private List<Finding> judge(List<Object> facts, LintResult result) {
        SourceFile root = SourceLoader.withoutText(result.project().settings().sourceRoot(), ".");
        return facts.isEmpty()
                ? List.of()
                : filter.apply(rules.findingsOf(new Unit(RuleSet.SUPPRESSION, root, facts, false)));
    }
}
