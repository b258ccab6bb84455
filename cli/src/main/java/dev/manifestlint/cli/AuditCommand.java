package dev.manifestlint.cli;

import dev.manifestlint.engine.analysis.Analysis;
import dev.manifestlint.engine.analysis.Workspace;
import dev.manifestlint.engine.base.Messages;
import dev.manifestlint.engine.base.UsageException;
import dev.manifestlint.engine.config.Configuration;
import dev.manifestlint.engine.project.Settings;
import dev.manifestlint.engine.review.Reviewer;
import dev.manifestlint.engine.review.RuleFilter;
import dev.manifestlint.engine.rule.RuleBook;
import dev.manifestlint.feature.audit.AllowListCheck;
import dev.manifestlint.feature.audit.Audit;
import dev.manifestlint.feature.audit.Auditor;
import dev.manifestlint.feature.audit.Changes;
import dev.manifestlint.feature.audit.Privilege;
import dev.manifestlint.feature.audit.Provenance;
import dev.manifestlint.feature.migrate.Migration;
import dev.manifestlint.report.ReportFormat;
import dev.manifestlint.report.audit.AuditView;
import dev.manifestlint.report.audit.FileLinks;
import dev.manifestlint.report.formats.ReportFormats;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code manifest-lint audit}. */
@Command(
        name = "audit",
        sortOptions = false,
        abbreviateSynopsis = true,
        description = "Report which components ask for deprecated or dangerous sandbox features.")
final class AuditCommand extends Subcommand {
    @Parameters(paramLabel = "PATH", description = "Files and folders. Default: the working directory.")
    List<Path> paths = new ArrayList<>();

    @Mixin
    final FormatOption<AuditView> format = new FormatOption<>(ReportFormats.audit());

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write the report here.")
    @Nullable
    Path output;

    @Option(
            names = "--allowlist",
            paramLabel = "DIR",
            description = "Set the requests against the allow-list files here.")
    @Nullable
    Path allowLists;

    @Option(
            names = "--compare",
            paramLabel = "FILE",
            description = "Show what has changed since this audit, made with --format json.")
    @Nullable
    Path earlier;

    @Option(
            names = "--fail-on-new",
            description = "With --compare, exit 1 if anything was added, or a change cannot be compared.")
    boolean failOnNew;

    @Option(names = "--baseline", paramLabel = "FILE", description = "Mark the uses that this baseline accepts.")
    @Nullable
    Path baseline;

    @Option(
            names = "--base-url",
            paramLabel = "URL",
            description = "Link files in the HTML under this, such as https://github.com/OWNER/NAME/blob/{commit}.")
    @Nullable
    String baseUrl;

    @Option(
            names = "--project-name",
            paramLabel = "NAME",
            description = "What the HTML calls the project. Default: the source root's name.")
    @Nullable
    String projectName;

    @Mixin
    ProjectOptions project = new ProjectOptions();

    AuditCommand(Terminal terminal, RuleBook rules) {
        super(terminal, rules);
    }

    @Override
    public Integer call() {
        if (failOnNew && earlier == null) {
            throw new UsageException("--fail-on-new needs --compare");
        }
        Configuration configuration = project.configuration(terminal, builtInRules);
        Settings settings = project.settings(configuration, terminal).build();
        Reviewer reviewer = new Reviewer(
                new RuleFilter(configuration, List.of(), List.of()), baselineAt(baseline, configuration, settings));
        ReportFormat<AuditView> chosen = format.chosen(output);
        Provenance provenance = chosen.has(ReportFormat.Trait.SHOWS_PROVENANCE) || baseUrl != null
                ? Provenance.of(projectName, settings.sourceRoot(), disk)
                : Provenance.UNASKED;
        FileLinks links = baseUrl == null ? FileLinks.NONE : FileLinks.under(baseUrl, provenance.commit());
        Analysis analysis = check(new Workspace(disk, settings, builtInRules).snapshot(), orHere(paths));
        Audit audit = Auditor.audit(
                analysis,
                reviewer.review(analysis),
                (component, findings) -> new Migration(component, findings, analysis.project()).blockers());
        Changes changes = earlier == null ? null : Changes.since(disk, terminal.resolve(earlier), audit, analysis);
        AllowListCheck listed = allowLists == null
                ? null
                : AllowListCheck.of(
                        audit, ProjectOptions.folder(allowLists, "--allowlist", terminal), analysis.project());
        List<Privilege> privileges = chosen.has(ReportFormat.Trait.FOR_PEOPLE) ? Privilege.in(analysis) : List.of();
        format.write(
                new AuditView(audit, privileges, provenance, listed, changes, analysis.catalog(), links),
                output,
                terminal);
        for (String list : listed == null ? Set.<String>of() : listed.absent()) {
            terminal.tell(allowLists + " has no " + list
                    + "_allowlist.txt, so the requests that it governs were not checked");
        }
        if (!audit.gaps().isEmpty()) {
            terminal.tell("the audit is incomplete: "
                    + Messages.count(audit.gaps().size(), "place") + " could not be read, as the report says");
        }
        List<String> reasons = failOnNew && changes != null ? changes.gateReasons() : List.of();
        reasons.forEach(reason -> terminal.tell("since " + earlier + ", " + reason));
        return finish(analysis, reasons.isEmpty() ? CLEAN : FINDINGS);
    }
}
