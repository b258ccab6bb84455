package dev.manifestlint.engine.analysis;

import dev.manifestlint.engine.base.Timings;
import dev.manifestlint.engine.input.cml.Component;
import dev.manifestlint.engine.input.cml.Components;
import dev.manifestlint.engine.input.cmx.LegacyComponent;
import dev.manifestlint.engine.input.cmx.LegacyComponents;
import dev.manifestlint.engine.project.Project;
import dev.manifestlint.engine.project.RuleSet;
import dev.manifestlint.engine.project.Selection;
import dev.manifestlint.engine.project.Target;
import dev.manifestlint.engine.project.Unit;
import dev.manifestlint.engine.rule.CandidateFindings;
import dev.manifestlint.engine.rule.Crash;
import dev.manifestlint.engine.rule.RuleBook;
import dev.manifestlint.engine.rule.RuleCatalog;
import dev.manifestlint.engine.vfs.SourceLoader;
import dev.manifestlint.fact.Derived;
import dev.manifestlint.finding.Finding;
import dev.manifestlint.source.Format;
import dev.manifestlint.source.SourceFile;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** What a check found, before any suppression or baseline is applied, and the manifests that it read. */
public final class Analysis {
    private final Project project;
    private final Selection selection;
    private final CandidateFindings candidates;
    private final List<Crash> crashes;
    private final int unitsRun;
    private final Map<Unit, List<Derived>> derivedRoutes;
    private final RuleBook rules;

    Analysis(
            Project project,
            Selection selection,
            CandidateFindings candidates,
            List<Crash> crashes,
            int unitsRun,
            Map<Unit, List<Derived>> derivedRoutes,
            RuleBook rules) {
        this.project = project;
        this.selection = selection;
        this.candidates = candidates;
        this.crashes = crashes;
        this.unitsRun = unitsRun;
        this.derivedRoutes = derivedRoutes;
        this.rules = rules;
    }

    public Project project() {
        return project;
    }

    public Selection selection() {
        return selection;
    }

    /** The findings with every rule enabled, in report order. */
    public List<Finding> findings() {
        return findings(rule -> true);
    }

    /** The findings of the rules whose ids pass a test, in report order. */
    public List<Finding> findings(Predicate<String> enabled) {
        return candidates.reported(enabled);
    }

    public List<Crash> crashes() {
        return crashes;
    }

    /** How many units went to the rules, as opposed to being remembered from an earlier check. */
    public int unitsRun() {
        return unitsRun;
    }

    public RuleCatalog catalog() {
        return rules.catalog();
    }

    /** The finished routes of the checked files, and of their families. */
    public Reach reach() {
        return new Reach(project, selection, rules);
    }

    /** Whether the whole source root was checked. */
    public boolean isWhole() {
        return selection.covers(project.settings().sourceRoot());
    }

    /** The uses of the checked components, judged by the routes that this check followed. No rule runs again. */
    public CheckedUses uses() {
        return Timings.of("counting verified uses", () -> CheckedUses.of(project, selection, derivedRoutes));
    }

    /** The same facts that the rules saw. */
    public Component component(Path manifest) {
        return Components.get(project, manifest);
    }

    public LegacyComponent legacyComponent(Path manifest, Format format) {
        return LegacyComponents.get(project, new Target(manifest, format));
    }

    /** The findings about suppressions and baseline entries, whose facts say what each of them hid. */
    public List<Finding> findingsAbout(List<Object> acceptances) {
        SourceFile root = SourceLoader.withoutText(project.settings().sourceRoot(), ".");
        return acceptances.isEmpty() ? List.of() : rules.findingsOf(new Unit(RuleSet.SUPPRESSION, root, acceptances));
    }
}
