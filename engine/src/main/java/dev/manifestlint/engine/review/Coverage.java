package dev.manifestlint.engine.review;

import dev.manifestlint.engine.analysis.LintResult;
import dev.manifestlint.engine.project.Project;
import dev.manifestlint.engine.rule.RuleCatalog;
import java.nio.file.InvalidPathException;

/** What a run was in a position to find. A baseline entry outside that is neither stale nor to be dropped. */
record Coverage(LintResult result, RuleFilter filter, RuleCatalog catalog) {
    Project project() {
        return result.project();
    }

    boolean includes(Identity identity) {
        boolean ruleRan = filter.allows(identity.rule())
                && (catalog.knows(identity.rule()) || catalog.isMistaken(identity.rule()));
        try {
            return ruleRan
                    && result.selection()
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
