package dev.manifestlint.report.formats;

import static dev.manifestlint.report.ReportFormat.Trait.FOR_PEOPLE;
import static dev.manifestlint.report.ReportFormat.Trait.LISTS_OLD_FINDINGS;
import static dev.manifestlint.report.ReportFormat.Trait.SEPARATE_SUMMARY;
import static dev.manifestlint.report.ReportFormat.Trait.SHOWS_PROVENANCE;

import dev.manifestlint.engine.analysis.RealmDiagram;
import dev.manifestlint.engine.rule.RuleCatalog;
import dev.manifestlint.feature.coverage.Coverage;
import dev.manifestlint.feature.format.MergedManifest;
import dev.manifestlint.feature.impact.Impact;
import dev.manifestlint.feature.impact.Who;
import dev.manifestlint.report.CheckResult;
import dev.manifestlint.report.ConciseReport;
import dev.manifestlint.report.GitHubAnnotations;
import dev.manifestlint.report.JsonReport;
import dev.manifestlint.report.ReportFormat;
import dev.manifestlint.report.Reporter;
import dev.manifestlint.report.RuleDocs;
import dev.manifestlint.report.TextReport;
import dev.manifestlint.report.audit.AuditCsv;
import dev.manifestlint.report.audit.AuditHtml;
import dev.manifestlint.report.audit.AuditJson;
import dev.manifestlint.report.audit.AuditMarkdown;
import dev.manifestlint.report.audit.AuditText;
import dev.manifestlint.report.audit.AuditView;
import dev.manifestlint.report.coverage.CoverageJson;
import dev.manifestlint.report.coverage.CoverageText;
import dev.manifestlint.report.reach.ImpactMarkdown;
import dev.manifestlint.report.reach.ImpactText;
import dev.manifestlint.report.reach.ReachJson;
import dev.manifestlint.report.reach.WhoText;
import dev.manifestlint.report.route.DiagramReport;
import dev.manifestlint.report.sarif.SarifReport;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Set;

/**
 * The table of output formats. A command's first row is its default. Its {@code --format} option, help text, completion
 * and the choice by file extension all come from here. Each command has a method, so that it loads only its own reporters.
 */
public final class ReportFormats {
    private ReportFormats() {}

    public static List<ReportFormat<CheckResult>> check() {
        return List.of(
                row("text", List.of(), TextReport::write, FOR_PEOPLE),
                row("concise", List.of(), ConciseReport::write, FOR_PEOPLE, SEPARATE_SUMMARY),
                row("sarif", List.of("sarif", "sarif.json"), new SarifReport()),
                row("json", List.of("json"), plain(JsonReport::write), LISTS_OLD_FINDINGS),
                row("github", List.of(), plain(GitHubAnnotations::write), SEPARATE_SUMMARY));
    }

    public static List<ReportFormat<AuditView>> audit() {
        return List.of(
                row("text", List.of(), AuditText::write, FOR_PEOPLE),
                row("html", List.of("html", "htm"), plain(AuditHtml::write), FOR_PEOPLE, SHOWS_PROVENANCE),
                row("markdown", List.of("md"), plain(AuditMarkdown::write), FOR_PEOPLE),
                row("csv", List.of("csv"), plain(AuditCsv::write)),
                row("json", List.of("json"), plain(AuditJson::write)));
    }

    public static List<ReportFormat<RealmDiagram>> graph() {
        return List.of(
                row("mermaid", List.of(), plain(DiagramReport::writeMermaid)),
                row("dot", List.of("dot", "gv"), plain(DiagramReport::writeDot)));
    }

    public static List<ReportFormat<Who>> who() {
        return List.of(
                row("text", List.of(), WhoText::write, FOR_PEOPLE), row("json", List.of(), plain(ReachJson::writeWho)));
    }

    public static List<ReportFormat<Coverage>> coverage() {
        return List.of(
                row("text", List.of(), CoverageText::write, FOR_PEOPLE),
                row("json", List.of(), plain(CoverageJson::write)));
    }

    public static List<ReportFormat<Impact>> impact() {
        return List.of(
                row("text", List.of(), ImpactText::write, FOR_PEOPLE),
                row("markdown", List.of(), plain(ImpactMarkdown::write), FOR_PEOPLE),
                row("json", List.of(), plain(ReachJson::writeImpact)));
    }

    public static List<ReportFormat<RuleCatalog>> rules() {
        return List.of(
                row("text", List.of(), RuleDocs::writeList, FOR_PEOPLE),
                row("json", List.of(), plain(RuleDocs::writeJson)),
                row(
                        "markdown",
                        List.of(),
                        (catalog, palette, out) -> out.write(RuleDocs.reference(catalog)),
                        FOR_PEOPLE));
    }

    public static List<ReportFormat<MergedManifest>> merge() {
        return List.of(
                row("json5", List.of(), (merged, palette, out) -> out.write(merged.json5())),
                row("json", List.of(), (merged, palette, out) -> out.write(merged.json())));
    }

    private static <T> ReportFormat<T> row(
            String name, List<String> extensions, Reporter<T> reporter, ReportFormat.Trait... traits) {
        return new ReportFormat<>(name, extensions, reporter, Set.of(traits));
    }

    /** A reporter's method that has no use for colour. */
    private interface Plain<T> {
        void write(T result, Writer out) throws IOException;
    }

    private static <T> Reporter<T> plain(Plain<T> method) {
        return (result, palette, out) -> method.write(result, out);
    }
}
