package dev.manifestlint.engine.review;

import dev.manifestlint.engine.analysis.Analysis;
import dev.manifestlint.engine.analysis.BaseRevision;
import dev.manifestlint.engine.base.UsageException;
import dev.manifestlint.finding.Finding;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** The findings that a baseline written at an earlier revision would accept, with renamed files followed. */
public final class OldFindings {
    private final BaseRevision past;
    private final Reviewer reviewer;
    private final String reason;

    /** {@code reviewer} is that of the revision's own configuration. */
    public OldFindings(BaseRevision past, Reviewer reviewer, String reason) {
        this.past = past;
        this.reviewer = reviewer;
        this.reason = reason;
    }

    /** Returns the findings that are new, and adds the others to {@code silenced}. */
    List<Finding> apply(List<Finding> findings, Analysis now, List<Review.Silenced> silenced) {
        if (findings.isEmpty()) {
            return findings;
        }
        Map<Identity, Integer> old = countsIn(now.selection().named());
        if (!now.selection().covers(now.project().settings().sourceRoot())) {
            // A finding in another file may be old, even if it did not touch a named file at that revision.
            Set<Path> elsewhere = new TreeSet<>();
            for (Finding finding : findings) {
                if (!old.containsKey(Identity.of(finding, now.project()))) {
                    elsewhere.add(finding.span().file().location());
                }
            }
            elsewhere.removeIf(now.selection()::covers);
            countsIn(elsewhere).forEach((identity, count) -> old.merge(identity, count, Math::max));
        }
        for (Review.Silenced accepted : silenced) {
            if (accepted.means() != Review.Means.COMMENT && accepted.means() != Review.Means.CONFIGURATION) {
                old.merge(Identity.of(accepted.finding(), now.project()), -1, Integer::sum);
            }
        }
        List<Finding> fresh = new ArrayList<>();
        for (Finding finding : findings) {
            if (old.merge(Identity.of(finding, now.project()), -1, Integer::sum) >= 0) {
                silenced.add(new Review.Silenced(finding, Review.Means.SINCE, reason));
            } else {
                fresh.add(finding);
            }
        }
        return fresh;
    }

    private Map<Identity, Integer> countsIn(Set<Path> paths) {
        Map<Identity, Integer> counts = new HashMap<>();
        if (paths.isEmpty()) {
            return counts;
        }
        Analysis then = past.check(paths);
        if (!then.crashes().isEmpty()) {
            throw new UsageException("cannot tell which findings are old: "
                    + then.crashes().get(0).describe());
        }
        Review review = reviewer.review(then);
        List<Finding> found = new ArrayList<>(review.findings());
        review.silenced().stream()
                .filter(each -> each.means() == Review.Means.BASELINE)
                .forEach(each -> found.add(each.finding()));
        Map<String, String> renamed = new HashMap<>();
        past.formerPaths()
                .forEach((path, former) -> renamed.put(
                        then.project().relative(former), then.project().relative(path)));
        found.forEach(finding -> counts.merge(Identity.of(finding, then.project(), renamed), 1, Integer::sum));
        return counts;
    }
}
