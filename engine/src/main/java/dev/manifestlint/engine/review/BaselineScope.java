package dev.manifestlint.engine.review;

import dev.manifestlint.engine.analysis.Analysis;
import dev.manifestlint.engine.project.Project;
import dev.manifestlint.engine.rule.RuleCatalog;
import java.nio.file.InvalidPathException;

/** The files and rules that a run checked. A baseline entry outside them is never reported as stale or dropped. */
record BaselineScope(Analysis analysis, RuleFilter filter) {
    Project project() {
        return analysis.project();
    }

    boolean includes(Identity identity) {
        RuleCatalog catalog = analysis.catalog();
        boolean ruleRan = filter.allows(identity.rule())
                && (catalog.knows(identity.rule()) || catalog.isMistaken(identity.rule()));
        try {
            return ruleRan
                    && analysis.selection()
                            .covers(project()
                                    .settings()
                                    .sourceRoot()
                                    .resolve(identity.path())
                                    .normalize());
        } catch (InvalidPathException notAPath) {
            return true;
        }
    }
}
