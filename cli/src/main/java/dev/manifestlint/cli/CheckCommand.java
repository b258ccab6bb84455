package dev.manifestlint.cli;

import dev.manifestlint.engine.analysis.Analysis;
import dev.manifestlint.engine.analysis.Workspace;
import dev.manifestlint.engine.base.Limits;
import dev.manifestlint.engine.base.Messages;
import dev.manifestlint.engine.base.UsageException;
import dev.manifestlint.engine.config.Configuration;
import dev.manifestlint.engine.project.Settings;
import dev.manifestlint.engine.review.AffectedFiles;
import dev.manifestlint.engine.review.Baseline;
import dev.manifestlint.engine.review.Review;
import dev.manifestlint.engine.review.Reviewer;
import dev.manifestlint.engine.review.RuleFilter;
import dev.manifestlint.engine.rule.RuleBook;
import dev.manifestlint.engine.vfs.FileTree;
import dev.manifestlint.engine.vfs.SourceLoader;
import dev.manifestlint.engine.vfs.git.Subject;
import dev.manifestlint.feature.fix.SafeFixes;
import dev.manifestlint.finding.Finding;
import dev.manifestlint.finding.Level;
import dev.manifestlint.source.Format;
import dev.manifestlint.source.SourceFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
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
            names = "--since",
            paramLabel = "REV",
            description = "Report only findings that are new since the merge base of this git revision and HEAD.")
    @Nullable
    String since;

    @Option(names = "--staged", description = "Check what is staged in git's index, in place of the work tree.")
    boolean staged;

    @Option(names = "--at", paramLabel = "REV", description = "Check this git revision, in place of the work tree.")
    @Nullable
    String at;

    @Option(names = "--watch", description = "Check again whenever a file changes, until interrupted.")
    boolean watch;

    @Option(names = "--no-untracked", description = "With --since, take files that git does not track to be absent.")
    boolean noUntracked;

    @Option(
            names = "--stdin-filename",
            paramLabel = "PATH",
            description = "Check standard input, given as -, as if it were saved here.")
    @Nullable
    Path stdinFile;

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
        if (noUntracked && since == null) {
            throw new UsageException("--no-untracked needs --since");
        }
        if (staged && at != null) {
            throw new UsageException("--staged cannot be combined with --at");
        }
        if (watch) {
            return watch(rules);
        } else if (since == null && judgesDisk()) {
            return check(rules, null);
        }
        Subject subject = at != null
                ? new Subject.Committed(at)
                : staged ? new Subject.Staged() : new Subject.OnDisk(!noUntracked);
        try (History history = new History(subject, since, project.root(terminal), disk, terminal)) {
            return check(rules, history);
        }
    }

    private boolean judgesDisk() {
        return !staged && at == null;
    }

    private int watch(RuleBook rules) {
        if (fix || newBaseline != null || since != null || !judgesDisk() || stdinFile != null) {
            throw new UsageException(
                    "--watch cannot be combined with --fix, --write-baseline, --since, --staged, --at or --stdin-filename");
        }
        Watch watched = new Watch(terminal, settings(Configuration.NONE), rules);
        return watched.repeat(orHere(paths), workspace -> {
            FileTree tree = workspace.snapshot().tree();
            Configuration configuration = project.configurationIn(tree, terminal, rules);
            Path root = workspace.configure(settings(configuration)).settings().sourceRoot();
            Reviewer reviewer = new Reviewer(
                    new RuleFilter(configuration, selected, ignored), baselineIn(tree, configuration, root));
            return check(workspace, orHere(paths), reviewer);
        });
    }

    private int check(RuleBook rules, @Nullable History history) {
        FileTree files = history == null ? disk : history.tree();
        Configuration configuration = history == null
                ? project.configuration(terminal, rules)
                : history.configuration(project, terminal, rules);
        Settings settings = settings(configuration);
        Workspace workspace = new Workspace(files, settings, rules);
        List<Path> checked = StandardInput.resolve(orHere(paths), stdinFile, fix, workspace, terminal);
        RuleFilter filter = new RuleFilter(configuration, selected, ignored);
        Baseline accepted = newBaseline != null
                ? Baseline.EMPTY
                : baselineIn(judgesDisk() ? disk : files, configuration, settings.sourceRoot());
        if (history == null || since == null) {
            return check(workspace, checked, new Reviewer(filter, accepted));
        }
        List<History.Base> bases = history.bases(
                workspace.snapshot(),
                configuration,
                tree -> project.configurationIn(tree, terminal, rules),
                this::settings);
        Path given = baseline == null ? null : terminal.resolve(baseline);
        Reviewer reviewer = new Reviewer(
                filter,
                accepted,
                bases.stream()
                        .map(base -> history.findingsAt(base, filter, given))
                        .toList());
        // The new findings are the same either way, but a list of the old ones takes a whole check.
        if (!report.listsOldFindings() && newBaseline == null && stdinFile == null) {
            checked = AffectedFiles.within(
                    checked,
                    workspace.snapshot(),
                    bases.stream().map(History.Base::past).toList(),
                    reviewer);
        }
        return check(workspace, checked, reviewer);
    }

    /** A baseline that the command line names need not be in git. */
    private Baseline baselineIn(FileTree tree, Configuration configuration, Path root) {
        Path file = baseline == null ? configuration.baseline() : terminal.resolve(baseline);
        return file == null
                ? Baseline.EMPTY
                : Baseline.read(baseline == null || tree.has(file) ? tree : disk, file, root);
    }

    private int check(Workspace workspace, List<Path> checked, Reviewer reviewer) {
        Analysis analysis = check(workspace.snapshot(), checked);
        List<SafeFixes.Change> changes =
                fix || diff ? SafeFixes.of(workspace.snapshot(), checked, reviewer) : List.of();
        FileRewriter rewriter =
                new FileRewriter(terminal, workspace.snapshot().settings().sourceRoot(), orHere(paths));
        boolean saving = !diff && !changes.isEmpty();
        if (saving && judgesDisk()) {
            analysis = check(workspace.changed(save(changes, rewriter)), checked);
        }
        boolean accepting = newBaseline != null && analysis.crashes().isEmpty();
        Review review = (accepting
                        ? reviewer.with(
                                acceptAll(reviewer, analysis, terminal.resolve(Objects.requireNonNull(newBaseline))))
                        : reviewer)
                .review(analysis);
        ReportOptions.Emphasis emphasis = new ReportOptions.Emphasis(
                failOn::isMetBy, selected, since != null || reviewer.baseline() != Baseline.EMPTY);
        if (diff) {
            report.printDiff(
                    rewriter, changes.stream().map(SafeFixes.Change::newText).toList(), review, emphasis, terminal);
        } else {
            report.print(analysis, review, emphasis, terminal);
        }
        // Fixes go to the work tree, so the index or revision still has what was reported.
        if (saving && !judgesDisk() && !save(changes, rewriter).isEmpty()) {
            terminal.tell(
                    "the fixes are only in the work tree; " + (staged ? "stage them with `git add`" : "commit them"));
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
    private List<Path> save(List<SafeFixes.Change> wanted, FileRewriter rewrites) {
        List<SafeFixes.Change> changes = new ArrayList<>();
        for (SafeFixes.Change change : wanted) {
            SourceFile judged = change.original();
            if (!judgesDisk()
                    && !SourceLoader.load(disk, judged.location(), judged.path(), Limits.FINI_BYTES)
                            .file()
                            .text()
                            .equals(judged.text())) {
                terminal.tell("did not change " + judged + ": the work tree has another version of it");
            } else if (rewrites.save(change.newText())) {
                changes.add(change);
            }
        }
        int fixes = changes.stream().mapToInt(SafeFixes.Change::fixes).sum();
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
