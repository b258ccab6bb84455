package dev.manifestlint.engine.input.fidl;

import dev.manifestlint.engine.input.routes.RoutesKind;
import dev.manifestlint.engine.pattern.FilePattern;
import dev.manifestlint.engine.project.Affected;
import dev.manifestlint.engine.project.FileChange;
import dev.manifestlint.engine.project.InputKind;
import dev.manifestlint.engine.project.Plan;
import dev.manifestlint.engine.project.RuleSet;
import dev.manifestlint.source.Format;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/** The FIDL that declares the protocols which manifests name, and sysmgr's lists of who serves a name. */
public final class FidlKind implements InputKind {
    static final RuleSet RULES = RuleSet.of("fidl");

    static final List<FilePattern> FIDL = FilePattern.of("*.fidl");
    static final List<FilePattern> SERVICE_CONFIGS = FilePattern.of("*.config");

    @Override
    public List<FilePattern> otherFiles() {
        return List.of(FIDL.get(0), SERVICE_CONFIGS.get(0));
    }

    @Override
    public void plan(Plan plan) {
        plan.checkEach(List.of(Format.CMX, Format.SANDBOX, Format.CML), NameFacts::units);
        // A wrong name anywhere on a route explains why that route is broken.
        Set<Path> others = RoutesKind.manifestsAround(plan);
        plan.selection().paths(Format.CML).forEach(others::remove);
        plan.contextOf(others, Format.CML, NameFacts::units);
    }

    @Override
    public Affected affectedBy(FileChange change) {
        return Affected.everythingIf(
                change.isComponentEdit() ? change.alters(LocallyProvidedNames::in) : change.mayBeInput());
    }
}
