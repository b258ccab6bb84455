package dev.manifestlint.cli;

import dev.manifestlint.engine.analysis.Analysis;
import dev.manifestlint.engine.analysis.Workspace;
import dev.manifestlint.engine.base.Messages;
import dev.manifestlint.engine.base.UsageException;
import dev.manifestlint.engine.config.Configuration;
import dev.manifestlint.engine.fix.Repairs;
import dev.manifestlint.engine.project.Settings;
import dev.manifestlint.engine.review.Baseline;
import dev.manifestlint.engine.review.Review;
import dev.manifestlint.engine.review.Reviewer;
import dev.manifestlint.engine.review.RuleFilter;
import dev.manifestlint.engine.rule.RuleBook;
import dev.manifestlint.finding.Finding;
import dev.manifestlint.finding.Level;
import dev.manifestlint.source.Format;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code manifest-lint check}. */
@Command(
        name = "check",
        sortOptions = false,
        abbreviateSynopsis = true,
        description = "Check manifests. Folders are walked, honouring .gitignore.")
final class CheckCommand extends Subcommand {
    enum FailOn {
        ERROR,
        WARNING,
        NOTE,
        NEVER;

        boolean isMetBy(Finding finding) {
            return this != NEVER && finding.level().isAtLeast(Level.valueOf(name()));
        }
    }

    static final class Thresholds extends Choices<FailOn> {
        Thresholds() {
            super(FailOn.values(), Choices::lowerCase);
        }
    }

    @Parameters(paramLabel = "PATH", description = "Files and folders. Default: the working directory.")
    List<Path> paths = new ArrayList<>();

    @Mixin
    ReportOptions report = new ReportOptions();

    @Mixin
    ProjectOptions project = new ProjectOptions();

    @Option(names = "--build-dir", paramLabel = "DIR", description = "Where the sources of packaging manifests are.")
    @Nullable
    Path buildDirectory;

    @Option(
            names = "--package-manifest",
            paramLabel = "FILE",
            description = "Check that each program's files are in this package.")
    @Nullable
    Path packageManifest;

    @Option(
            names = "--as",
            // Completion mixes up the choices of options that share a label.
            paramLabel = "INPUT_FORMAT",
            converter = Choices.Formats.class,
            completionCandidates = Choices.Formats.class,
            description = "Read the named files as one of: ${COMPLETION-CANDIDATES}.")
    @Nullable
    Format forcedFormat;

    @Option(
            names = "--fail-on",
            paramLabel = "LEVEL",
            converter = Thresholds.class,
            completionCandidates = Thresholds.class,
            description = "The least level that gives exit code 1: error (default), warning, note or never.")
    FailOn failOn = FailOn.ERROR;

    @Option(
            names = "--select",
            paramLabel = "ID",
            parameterConsumer = Selectors.class,
            description = "Report only these rules or categories.")
    List<String> selected = new ArrayList<>();

    @Option(
            names = "--ignore",
            paramLabel = "ID",
            parameterConsumer = Selectors.class,
            description = "Do not report these rules or categories.")
    List<String> ignored = new ArrayList<>();

    @Option(
            names = "--baseline",
            paramLabel = "FILE",
            description = "Report only findings that are not in this baseline.")
    @Nullable
    Path baseline;

    @Option(
            names = "--write-baseline",
            paramLabel = "FILE",
            description = "Accept the present findings, recording them here.")
    @Nullable
    Path newBaseline;

    @Option(names = "--fix", description = "Apply the safe fixes, then report what is left.")
    boolean fix;

    @Option(names = "--diff", description = "Print the safe fixes as a patch, and change nothing.")
    boolean diff;

    @Option(
            names = "--rules",
            paramLabel = "FILE.drl",
            description = "Also run these rules. They are code, and run with your rights.")
    List<Path> policies = new ArrayList<>();

    CheckCommand(Terminal terminal, RuleBook rules) {
        super(terminal, rules);
    }

    @Override
    public Integer call() {
        report.prepare();
        RuleBook rules = rules();
        Configuration configuration = project.configuration(terminal, rules);
        Settings settings = settings(configuration);
        Reviewer reviewer = new Reviewer(
                new RuleFilter(configuration, selected, ignored),
                newBaseline != null ? Baseline.EMPTY : baselineAt(baseline, configuration, settings));
        Workspace workspace = new Workspace(disk, settings, rules);
        Analysis analysis = check(workspace.snapshot(), orHere(paths));
        List<Repairs.Change> changes =
                fix || diff ? Repairs.of(workspace.snapshot(), orHere(paths), reviewer) : List.of();
        if (!diff && !changes.isEmpty()) {
            analysis = check(workspace.changed(save(changes)), orHere(paths));
        }
        if (newBaseline != null && analysis.crashes().isEmpty()) {
            reviewer = reviewer.with(acceptAll(reviewer, analysis, terminal.resolve(newBaseline)));
        }
        Review review = reviewer.review(analysis);
        if (diff) {
            report.printDiff(changes, review, terminal);
        } else {
            report.print(review, terminal);
        }
        return finish(analysis, review.findings().stream().anyMatch(failOn::isMetBy) ? FINDINGS : CLEAN);
    }

    private RuleBook rules() {
        RuleBook rules = rulesWith(policies);
        for (List<String> selectors : List.of(selected, ignored)) {
            for (String selector : selectors) {
                if (!rules.catalog().knows(selector)) {
                    throw new UsageException(rules.catalog().describeUnknown(selector));
                }
            }
        }
        return rules;
    }

    private Settings settings(Configuration configuration) {
        return project.settings(configuration, terminal)
                .buildDirectory(
                        buildDirectory == null ? null : ProjectOptions.folder(buildDirectory, "--build-dir", terminal))
                .packageManifest(packageManifest == null ? null : ProjectOptions.file(packageManifest, terminal))
                .forcedFormat(forcedFormat)
                .build();
    }

    /** Returns the files that were written. */
    private List<Path> save(List<Repairs.Change> changes) {
        changes.forEach(Repairs.Change::save);
        int fixes = changes.stream().mapToInt(Repairs.Change::fixes).sum();
        terminal.tell("fixed " + Messages.count(fixes, "finding") + " in " + Messages.count(changes.size(), "file"));
        return changes.stream().map(change -> change.original().location()).toList();
    }

    private Baseline acceptAll(Reviewer reviewer, Analysis analysis, Path file) {
        boolean exists = Files.isRegularFile(file) && file.toFile().length() > 0;
        Path root = analysis.project().settings().sourceRoot();
        Baseline written = reviewer.baselineFor(analysis, exists ? Baseline.read(disk, file, root) : Baseline.EMPTY);
        written.write(file);
        terminal.tell("wrote the baseline " + newBaseline);
        return written;
    }
}
