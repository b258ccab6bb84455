package dev.manifestlint.engine.input.cml;

import dev.manifestlint.engine.input.build.BuildAdditions;
import dev.manifestlint.engine.input.build.Packaging;
import dev.manifestlint.engine.input.include.Includers;
import dev.manifestlint.engine.project.Project;
import dev.manifestlint.fact.cml.BuiltForTests;
import dev.manifestlint.fact.cml.Framework;
import dev.manifestlint.fact.cml.Reference;
import dev.manifestlint.fact.cml.Routed;
import dev.manifestlint.fact.cml.Unseen;
import dev.manifestlint.source.Format;
import java.nio.file.Path;
import java.util.List;

/** What the build files add to the facts of a CML manifest. */
final class BuildFacts {
    private BuildFacts() {}

    static void read(Project project, Facts facts) {
        Path main = facts.manifest.file().location();
        if (BuildAdditions.of(project, main) == BuildAdditions.RUNNER) {
            facts.hide(Unseen.Part.RUNNER);
        }
        if (asksFrameworkForUnknown(facts) && isForTests(project, main, facts.manifest.fragment())) {
            facts.add(new BuiltForTests(facts.manifest));
        }
    }

    private static boolean asksFrameworkForUnknown(Facts facts) {
        for (Object fact : facts.all) {
            if (fact instanceof Routed routed
                    && routed.source().kind() == Reference.Kind.FRAMEWORK
                    && !Framework.provides(routed)) {
                return true;
            }
        }
        return false;
    }

    /** A shard is also checked within each manifest that includes it, so one test among those is enough here. */
    private static boolean isForTests(Project project, Path main, boolean fragment) {
        for (Path built : fragment ? Includers.of(project, Format.CML, List.of(main)) : List.of(main)) {
            if (Packaging.of(project, built).forTests()) {
                return true;
            }
        }
        return false;
    }
}
