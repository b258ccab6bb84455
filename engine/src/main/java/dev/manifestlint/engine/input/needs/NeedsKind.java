package dev.manifestlint.engine.input.needs;

import dev.manifestlint.engine.input.cml.Components;
import dev.manifestlint.engine.input.cmx.LegacyComponents;
import dev.manifestlint.engine.project.Affected;
import dev.manifestlint.engine.project.FileChange;
import dev.manifestlint.engine.project.InputKind;
import dev.manifestlint.engine.project.Plan;
import dev.manifestlint.engine.project.RuleSet;
import dev.manifestlint.source.Format;
import java.util.List;

/** Implied needs. It has no files of its own, and reads manifests together with their build targets. */
public final class NeedsKind implements InputKind {
    static final RuleSet RULES = RuleSet.of("needs");

    @Override
    public void plan(Plan plan) {
        plan.checkEach(List.of(Format.CML, Format.CMX), NeedFacts::unitsOf);
        // A shard can bring a protocol whose companions its includer lacks.
        plan.contextOf(
                Components.INCLUDES.contextOf(plan.project(), plan.selection().paths(Format.CML)),
                Format.CML,
                NeedFacts::unitsOf);
        plan.contextOf(
                LegacyComponents.INCLUDES.contextOf(
                        plan.project(), plan.selection().paths(Format.CMX)),
                Format.CMX,
                NeedFacts::unitsOf);
    }

    /** The kinds that read manifests and build files already name every manifest that a change to those can reach. */
    @Override
    public Affected affectedBy(FileChange change) {
        return Affected.NOTHING;
    }
}
