package dev.manifestlint.engine.analysis;

import dev.manifestlint.engine.base.FactLists;
import dev.manifestlint.engine.base.Limits;
import dev.manifestlint.engine.base.Parallel;
import dev.manifestlint.engine.project.Job;
import dev.manifestlint.engine.project.Plan;
import dev.manifestlint.engine.project.Project;
import dev.manifestlint.engine.project.RuleSet;
import dev.manifestlint.engine.project.Selection;
import dev.manifestlint.engine.project.Unit;
import dev.manifestlint.engine.rule.Crash;
import dev.manifestlint.engine.rule.DraftFinding;
import dev.manifestlint.engine.rule.FindingCap;
import dev.manifestlint.engine.rule.FindingMerger;
import dev.manifestlint.engine.rule.RuleResults;
import dev.manifestlint.fact.zzup.Embedded;
import dev.manifestlint.finding.Finding;
import dev.manifestlint.source.SourceFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;

/** One check, from first to last: plan, read, judge, settle. */
final class Run {
    private final Project project;
    private final Selection selection;
    private final RuleRunner judge;

    private final Set<Path> named = new HashSet<>();
    private final Set<Unit> context = new HashSet<>();
    private final Map<SourceFile, Embedded> embedded = new HashMap<>();
    private final Collection<DraftFinding> drafts = new ConcurrentLinkedQueue<>();
    private final FindingCap packagingDrafts = new FindingCap(Limits.FINDINGS_PER_RULE_AND_FILE);
    private final Collection<Crash> crashes = new ConcurrentLinkedQueue<>();

    Run(Project project, Selection selection, RuleRunner judge) {
        this.project = project;
        this.selection = selection;
        this.judge = judge;
        selection.targets().forEach(target -> named.add(target.path()));
    }

    Analysis analyse(Observer observer) {
        List<Unit> units = read(Plan.of(project, selection, judge.rules()));
        List<Unit> judged = judge.judge(units, project.settings().threads(), observer, this::receive);
        List<Crash> sorted = crashes.isEmpty()
                ? List.of()
                : crashes.stream()
                        .distinct()
                        .sorted(Comparator.comparing(Crash::describe))
                        .toList();
        return new Analysis(project, selection, settle(), sorted, judged.size(), judge.rules());
    }

    private List<Unit> read(List<Job> jobs) {
        List<Unit> units = new ArrayList<>();
        Iterator<Job> done = jobs.iterator();
        for (List<Unit> ofJob : Parallel.map(jobs, project.settings().threads(), this::read)) {
            units.addAll(ofJob);
            if (done.next().context()) {
                context.addAll(ofJob);
            }
        }
        for (Unit unit : units) {
            if (unit.rules() == RuleSet.ZZUP) {
                FactLists.ofType(unit.facts(), Embedded.class).forEach(file -> embedded.put(file.file(), file));
            }
        }
        return units;
    }

    private List<Unit> read(Job job) {
        try {
            return job.read().get();
        } catch (RuntimeException | StackOverflowError e) {
            crashes.add(Crash.of("the reader", project.relative(job.path()), e));
            return List.of();
        }
    }

    private void receive(Unit unit, RuleResults judgement) {
        crashes.addAll(judgement.crashes());
        List<DraftFinding> counting = new ArrayList<>(judgement.drafts());
        if (context.contains(unit)) {
            counting.removeIf(draft -> !draft.touches(file -> named.contains(file.location())));
        }
        if (unit.rules() == RuleSet.PACKAGING) {
            packagingDrafts.add(counting);
        } else {
            drafts.addAll(counting);
        }
    }

    private List<Finding> settle() {
        List<DraftFinding> all = new ArrayList<>(drafts);
        all.addAll(packagingDrafts.drain());
        List<Finding> findings = FindingMerger.settle(
                all, judge.rules().catalog(), project.settings().dialect());
        NameFindings.merge(findings, project);
        findings.replaceAll(finding -> {
            Embedded file = embedded.get(finding.span().file());
            return file == null ? finding : file.onDisk(finding);
        });
        Collections.sort(findings);
        findings.removeIf(finding -> project.isExcluded(finding.span().file().location()));
        return findings;
    }
}
