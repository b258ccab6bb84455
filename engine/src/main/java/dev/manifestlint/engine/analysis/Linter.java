package dev.manifestlint.engine.analysis;

import dev.manifestlint.engine.base.Limits;
import dev.manifestlint.engine.base.Parallel;
import dev.manifestlint.engine.project.Project;
import dev.manifestlint.engine.project.Selection;
import dev.manifestlint.engine.project.Settings;
import dev.manifestlint.engine.read.RuleSet;
import dev.manifestlint.engine.read.Unit;
import dev.manifestlint.engine.rule.Crash;
import dev.manifestlint.engine.rule.DraftFinding;
import dev.manifestlint.engine.rule.Flood;
import dev.manifestlint.engine.rule.RuleBook;
import dev.manifestlint.engine.rule.Verdicts;
import dev.manifestlint.finding.Finding;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;

/** Reads files into facts and has the rules judge them, in small sessions on every core. */
public final class Linter {
    /** Sessions slow down as they grow, and each has a fixed cost; this is near the best of both. */
    private static final int JOBS_PER_BATCH = 50;

    private static final int FACTS_PER_SESSION = 4_000;

    /** Hears how a run is going. It is called from several threads. */
    public interface Observer {
        Observer NONE = (jobsDone, jobs) -> {};

        void progress(int jobsDone, int jobs);
    }

    private final Project project;
    private final RuleBook rules;
    private final Observer observer;
    private final Collection<Crash> crashes = new ConcurrentLinkedQueue<>();
    private final Flood packagingDrafts = new Flood(Limits.FINDINGS_PER_RULE_AND_FILE);
    private final Set<Path> named = new HashSet<>();

    private Linter(Settings settings, RuleBook rules, Observer observer) {
        this.project = new Project(settings);
        this.rules = rules;
        this.observer = observer;
    }

    public static LintResult run(List<Path> paths, Settings settings, RuleBook rules, Observer observer) {
        return new Linter(settings, rules, observer).run(paths);
    }

    private LintResult run(List<Path> paths) {
        Selection selection = Selection.of(paths, project);
        selection.targets().forEach(target -> named.add(target.path()));
        List<List<Job>> batches = new ArrayList<>();
        int jobs = 0;
        for (List<Job> family : Plan.of(project, selection, rules)) {
            for (int start = 0; start < family.size(); start += JOBS_PER_BATCH) {
                batches.add(family.subList(start, Math.min(start + JOBS_PER_BATCH, family.size())));
            }
            jobs += family.size();
        }
        List<Finding> findings = Verdicts.settle(
                judgeAll(batches, jobs), rules.catalog(), project.settings().dialect());
        findings.replaceAll(project::onDisk);
        Collections.sort(findings);
        findings.removeIf(finding -> project.isExcluded(finding.span().file().location()));
        List<Crash> sorted = crashes.isEmpty()
                ? List.of()
                : crashes.stream()
                        .distinct()
                        .sorted(Comparator.comparing(Crash::describe))
                        .toList();
        return new LintResult(project, selection, findings, sorted);
    }

    private List<DraftFinding> judgeAll(List<List<Job>> batches, int jobs) {
        AtomicInteger done = new AtomicInteger();
        List<DraftFinding> drafts = new ArrayList<>();
        Parallel.map(batches, project.settings().threads(), batch -> {
                    List<DraftFinding> found = readAndJudge(batch);
                    observer.progress(done.addAndGet(batch.size()), jobs);
                    return found;
                })
                .forEach(drafts::addAll);
        drafts.addAll(packagingDrafts.drain());
        return drafts;
    }

    private List<DraftFinding> readAndJudge(List<Job> batch) {
        List<DraftFinding> drafts = new ArrayList<>();
        Map<List<Object>, Waiting> waiting = new LinkedHashMap<>();
        for (Job job : batch) {
            for (Unit unit : read(job)) {
                Waiting group = waiting.computeIfAbsent(List.of(unit.rules(), unit.context()), unused -> new Waiting());
                if (group.add(unit) >= FACTS_PER_SESSION) {
                    drafts.addAll(judge(group.take()));
                }
            }
        }
        waiting.values().forEach(group -> drafts.addAll(judge(group.take())));
        return drafts;
    }

    private List<Unit> read(Job job) {
        try {
            return job.read().get();
        } catch (RuntimeException | StackOverflowError e) {
            crashes.add(Crash.of("the reader", project.relative(job.path()), e));
            return List.of();
        }
    }

    private List<DraftFinding> judge(List<Unit> units) {
        if (units.isEmpty()) {
            return List.of();
        }
        List<DraftFinding> drafts = rules.judge(units, crashes::add);
        if (units.get(0).context()) {
            drafts.removeIf(draft -> !draft.touches(file -> named.contains(file.location())));
        }
        if (units.get(0).rules() == RuleSet.PACKAGING) {
            packagingDrafts.add(drafts);
            return List.of();
        }
        return drafts;
    }

    /** Units that will share a session. */
    private static final class Waiting {
        private List<Unit> units = new ArrayList<>();
        private int facts;

        /** Returns how many facts are now waiting. */
        int add(Unit unit) {
            if (!unit.facts().isEmpty()) {
                units.add(unit);
                facts += unit.facts().size();
            }
            return facts;
        }

        List<Unit> take() {
            List<Unit> taken = units;
            units = new ArrayList<>();
            facts = 0;
            return taken;
        }
    }
}
