package dev.manifestlint.engine.input.demands;

import dev.manifestlint.engine.input.build.Expectations;
import dev.manifestlint.engine.input.cml.Components;
import dev.manifestlint.engine.input.include.IncludeChanges;
import dev.manifestlint.engine.platform.BuildDemands;
import dev.manifestlint.engine.project.Affected;
import dev.manifestlint.engine.project.FileChange;
import dev.manifestlint.engine.project.InputKind;
import dev.manifestlint.engine.project.Plan;
import dev.manifestlint.engine.project.RuleSet;
import dev.manifestlint.source.Format;
import java.util.List;

/** What the build demands of each CML manifest. It reads no files of its own. */
public final class DemandsKind implements InputKind {
    static final RuleSet RULES = RuleSet.of("demands");

    @Override
    public void plan(Plan plan) {
        plan.checkEach(List.of(Format.CML), DemandFacts::of);
        plan.contextOf(
                Components.INCLUDES.contextOf(plan.project(), plan.selection().paths(Format.CML)),
                Format.CML,
                DemandFacts::of);
    }

    /** The kinds of CML and of build files already name all else that a change can affect. */
    @Override
    public Affected affectedBy(FileChange change) {
        // The protocols of an expected shard matter to the manifests that lack it, too.
        if (change.isComponentEdit()
                && Expectations.expectsAnyOf(change.after(), IncludeChanges.manifestsWith(change, Format.CML))) {
            return Affected.EVERYTHING;
        }
        return Affected.everythingIf(change.path().endsWith(BuildDemands.defaultOfferShard())
                && change.alters((project, unused) -> DemandFacts.defaultOffers(project)));
    }
}
