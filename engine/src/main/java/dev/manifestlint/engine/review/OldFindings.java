package dev.manifestlint.engine.review;

import dev.manifestlint.engine.analysis.Analysis;
import dev.manifestlint.engine.analysis.BaseRevision;
import dev.manifestlint.engine.base.UsageException;
import dev.manifestlint.engine.rule.Crash;
import dev.manifestlint.finding.Finding;
import dev.manifestlint.finding.Level;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** The findings that a baseline written at an earlier revision would accept, with renamed files followed, unless their level has risen. */
public final class OldFindings {
    private final BaseRevision past;
    private final Reviewer reviewer;
    private final RuleFilter present;
    private final String reason;

    /** {@code reviewer} is that of the revision's own configuration, and {@code present} is today's filter. */
    public OldFindings(BaseRevision past, Reviewer reviewer, RuleFilter present, String reason) {
        this.present = present;
        this.past = past;
        this.reviewer = reviewer;
        this.reason = reason;
    }

    /** Returns the findings that are new, and adds the others to {@code silenced}. */
    List<Finding> apply(List<Finding> findings, Analysis now, List<Review.Silenced> silenced) {
        if (findings.isEmpty()) {
            return findings;
        }
        Map<Identity, List<Level>> old = levelsIn(now.selection().named());
        if (!now.selection().covers(now.project().settings().sourceRoot())) {
            // A finding in another file may be old, even if it did not touch a named file at that revision.
            Set<Path> elsewhere = new TreeSet<>();
            for (Finding finding : findings) {
                if (!old.containsKey(Identity.of(finding, now.project()))) {
                    elsewhere.add(finding.span().file().location());
                }
            }
            elsewhere.removeIf(now.selection()::covers);
            levelsIn(elsewhere)
                    .forEach((identity, levels) ->
                            old.merge(identity, levels, (one, other) -> one.size() > other.size() ? one : other));
        }
        for (Review.Silenced accepted : silenced) {
            if (accepted.means() != Review.Means.COMMENT && accepted.means() != Review.Means.CONFIGURATION) {
                takeMatch(old, accepted.finding(), now);
            }
        }
        List<Finding> fresh = new ArrayList<>();
        for (Finding finding : findings) {
            if (takeMatch(old, finding, now)) {
                silenced.add(new Review.Silenced(finding, Review.Means.SINCE, reason));
            } else {
                fresh.add(finding);
            }
        }
        return fresh;
    }

    /** Removes the least severe old finding that is the same as this one and at least as severe, if there is any. */
    private static boolean takeMatch(Map<Identity, List<Level>> old, Finding finding, Analysis now) {
        List<Level> levels = old.get(Identity.of(finding, now.project()));
        for (Level level : List.of(Level.NOTE, Level.WARNING, Level.ERROR)) {
            if (levels != null && level.isAtLeast(finding.level()) && levels.remove(level)) {
                return true;
            }
        }
        return false;
    }

    /** The level that an old finding excuses. One that either configuration sets is not the rule's, so any is excused. */
    private Level excusedBy(Finding old) {
        boolean configured = Stream.of(reviewer.filter(), present)
                .anyMatch(filter ->
                        filter.levelOf(old.ruleId(), Level.NOTE) == filter.levelOf(old.ruleId(), Level.ERROR));
        return configured ? Level.ERROR : old.level();
    }

    private Map<Identity, List<Level>> levelsIn(Set<Path> paths) {
        Map<Identity, List<Level>> levels = new HashMap<>();
        if (paths.isEmpty()) {
            return levels;
        }
        Analysis then = past.check(paths);
        if (!then.crashes().isEmpty()) {
            Crash crash = then.crashes().get(0);
            UsageException failure = new UsageException("cannot tell which findings are old: " + crash.describe());
            failure.initCause(crash.failure());
            throw failure;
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
        found.forEach(finding -> levels.computeIfAbsent(
                        Identity.of(finding, then.project(), renamed), unused -> new ArrayList<>(1))
                .add(excusedBy(finding)));
        return levels;
    }
}
