package dev.manifestlint.engine.analysis;

import dev.manifestlint.engine.base.FactLists;
import dev.manifestlint.engine.base.Limits;
import dev.manifestlint.engine.base.Parallel;
import dev.manifestlint.engine.base.Timings;
import dev.manifestlint.engine.input.routes.ComponentManifests;
import dev.manifestlint.engine.input.routes.RoutesKind;
import dev.manifestlint.engine.project.Job;
import dev.manifestlint.engine.project.Plan;
import dev.manifestlint.engine.project.Project;
import dev.manifestlint.engine.project.RuleSet;
import dev.manifestlint.engine.project.Selection;
import dev.manifestlint.engine.project.Unit;
import dev.manifestlint.engine.rule.CandidateFindings;
import dev.manifestlint.engine.rule.Crash;
import dev.manifestlint.engine.rule.DraftFinding;
import dev.manifestlint.engine.rule.FindingCap;
import dev.manifestlint.engine.rule.FindingMerger;
import dev.manifestlint.engine.rule.RuleResults;
import dev.manifestlint.fact.Derived;
import dev.manifestlint.fact.zzup.Embedded;
import dev.manifestlint.source.SourceFile;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Predicate;

/** One check, from first to last: plan, read, run the rules, and merge their drafts. */
final class Run {
    private final Project project;
    private final Selection selection;
    private final RuleRunner runner;

    private final Set<Path> named = new HashSet<>();
    /** The units of the named files. The others are context, whose findings count only where they touch a named file. */
    private final Set<Unit> ownUnits = new HashSet<>();

    private final Map<SourceFile, Embedded> embedded = new HashMap<>();
    /** In the order in which each unit's rules fired, which decides between drafts that rank the same. */
    private final Collection<DraftFinding> drafts = new ConcurrentLinkedQueue<>();

    private final Set<DraftFinding> inScope = ConcurrentHashMap.newKeySet();
    private final FindingCap cappedDrafts = new FindingCap(Limits.FINDINGS_PER_RULE_AND_FILE);
    private final Collection<Crash> crashes = new ConcurrentLinkedQueue<>();

    private final Map<Unit, List<Derived>> derivedRoutes = new ConcurrentHashMap<>();

    Run(Project project, Selection selection, RuleRunner runner) {
        this.project = project;
        this.selection = selection;
        this.runner = runner;
        named.addAll(selection.files());
    }

    Analysis analyse(Observer observer) {
        List<Job> jobs = Plan.of(project, selection, runner.rules());
        List<Unit> units = Timings.of("reading", () -> read(jobs));
        List<Unit> evaluated = runner.run(units, project.settings().threads(), observer, this::receive);
        Map<String, Crash> distinct = new TreeMap<>();
        crashes.forEach(crash -> distinct.put(crash.describe(), crash));
        return new Analysis(
                project,
                selection,
                Timings.of("merging findings", this::merge),
                List.copyOf(distinct.values()),
                evaluated.size(),
                derivedRoutes,
                runner.rules());
    }

    private List<Unit> read(List<Job> jobs) {
        Set<Unit> units = new LinkedHashSet<>();
        Iterator<Job> done = jobs.iterator();
        for (List<Unit> ofJob : Parallel.map(jobs, project.settings().threads(), this::read)) {
            units.addAll(ofJob);
            if (!done.next().context()) {
                ownUnits.addAll(ofJob);
            }
        }
        for (Unit unit : units) {
            FactLists.ofType(unit.facts(), Embedded.class).forEach(file -> embedded.put(file.file(), file));
        }
        return List.copyOf(units);
    }

    private List<Unit> read(Job job) {
        try {
            return job.read().get();
        } catch (RuntimeException | StackOverflowError e) {
            crashes.add(new Crash("the reader", project.relative(job.path()), e));
            return List.of();
        }
    }

    private void receive(Unit unit, RuleResults results) {
        crashes.addAll(results.crashes());
        if (unit.rules().equals(RoutesKind.RULES)) {
            derivedRoutes.put(unit, results.derived());
        }
        boolean own = ownUnits.contains(unit);
        Predicate<DraftFinding> counts = draft -> own || draft.touches(file -> named.contains(file.location()));
        List<DraftFinding> placed = results.drafts().stream()
                .map(draft ->
                        draft.placedBy((manifest, span) -> ComponentManifests.outsideSdk(project, manifest, span)))
                .toList();
        List<DraftFinding> counting = placed.stream().filter(counts).toList();
        if (unit.rules().has(RuleSet.Trait.CAPPED)) {
            // Drafts that are out of scope must not use up the cap.
            cappedDrafts.add(counting);
        } else {
            drafts.addAll(placed);
            inScope.addAll(counting);
        }
    }

    private CandidateFindings merge() {
        List<DraftFinding> capped = cappedDrafts.drain();
        drafts.addAll(capped);
        inScope.addAll(capped);
        Map<SourceFile, Boolean> excluded = new HashMap<>();
        return new FindingMerger(
                        runner.rules().catalog(),
                        project.settings().dialect(),
                        file -> excluded.computeIfAbsent(file, this::isExcluded))
                .merge(List.copyOf(drafts), inScope::contains, embedded);
    }

    private boolean isExcluded(SourceFile file) {
        Embedded inImage = embedded.get(file);
        return project.isExcluded((inImage == null ? file : inImage.container()).location());
    }
}
