package dev.manifestlint.engine.analysis;

import dev.manifestlint.engine.project.Project;
import dev.manifestlint.engine.project.Selection;
import dev.manifestlint.engine.rule.Crash;
import dev.manifestlint.finding.Finding;
import java.util.List;

/**
 * What a run found, before any suppression or baseline is applied.
 *
 * @param findings in report order
 */
public record LintResult(Project project, Selection selection, List<Finding> findings, List<Crash> crashes) {}
