package dev.manifestlint.cli;

import dev.manifestlint.engine.base.Messages;
import dev.manifestlint.engine.input.InputKinds;
import dev.manifestlint.engine.input.build.GeneratedFiles;
import dev.manifestlint.engine.project.Project;
import dev.manifestlint.engine.project.Selection;
import dev.manifestlint.engine.project.Settings;
import dev.manifestlint.engine.project.Target;
import dev.manifestlint.engine.rule.RuleBook;
import dev.manifestlint.engine.vfs.NewText;
import dev.manifestlint.feature.format.Formatted;
import dev.manifestlint.feature.format.ManifestFormatter;
import dev.manifestlint.finding.Place;
import dev.manifestlint.report.TerminalEscaping;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code manifest-lint format}. */
@Command(
        name = "format",
        sortOptions = false,
        abbreviateSynopsis = true,
        description = "Lay out CML and CMX as cmc does. Folders are walked, honouring .gitignore.")
final class FormatCommand extends Subcommand {
    @Parameters(paramLabel = "PATH", description = "Files and folders. Default: the working directory.")
    List<Path> paths = new ArrayList<>();

    @Option(names = "--check", description = "Name the files that would change, and change nothing.")
    boolean check;

    @Option(names = "--diff", description = "Print the changes as a patch, and change nothing.")
    boolean diff;

    @Mixin
    ProjectOptions project = new ProjectOptions();

    FormatCommand(Terminal terminal, RuleBook rules) {
        super(terminal, rules);
    }

    @Override
    public Integer call() {
        Settings settings = project.settings(project.configuration(terminal, builtInRules), terminal)
                .build();
        Project files = new Project(InputKinds.ALL, settings, disk);
        Selection selection = Selection.of(orHere(paths), files);
        tellOfSkipped(selection, files);
        List<Target> targets = selection.targets().stream()
                .filter(target ->
                        ManifestFormatter.handles(target.format()) && !GeneratedFiles.isGenerated(files, target.path()))
                .toList();
        List<Formatted> results = ManifestFormatter.formatAll(files, targets);

        boolean faulty = !selection.unreadable().isEmpty();
        List<NewText> changes = new ArrayList<>();
        int unchanged = 0;
        for (int i = 0; i < results.size(); i++) {
            Formatted result = results.get(i);
            Place obstacle = result.obstacle();
            if (obstacle != null) {
                terminal.tell(obstacle.span() + ": not formatted: " + obstacle.label());
                faulty |= !ManifestFormatter.isJson5Shard(files, targets.get(i));
            } else if (result.changed()) {
                changes.add(new NewText(result.file(), result.text()));
            } else {
                unchanged++;
            }
        }
        int exit = deliver(changes, unchanged, new FileRewriter(terminal, settings.sourceRoot(), orHere(paths)));
        return Math.max(exit, faulty ? FINDINGS : CLEAN);
    }

    private void tellOfSkipped(Selection selection, Project files) {
        List<String> skipped = new ArrayList<>();
        selection.unrecognised().forEach(path -> skipped.add(path.toString()));
        selection.dataFiles().stream()
                .filter(selection.named()::contains)
                .forEach(path -> skipped.add(files.relative(path)));
        for (Target target : selection.targets()) {
            if (!ManifestFormatter.handles(target.format()) && selection.named().contains(target.path())) {
                skipped.add(files.relative(target.path()));
            } else if (selection.named().contains(target.path()) && GeneratedFiles.isGenerated(files, target.path())) {
                terminal.tell("skipped " + files.relative(target.path()) + ": it is generated");
            }
        }
        skipped.forEach(path -> terminal.tell("skipped " + path + ": only CML and CMX are formatted"));
        selection.unreadable().forEach(folder -> terminal.tell("skipped " + folder.file() + ": it cannot be read"));
    }

    private int deliver(List<NewText> changes, int unchanged, FileRewriter rewrites) {
        String rest = ", " + unchanged + " already formatted";
        if (!check && !diff) {
            long saved = changes.stream().filter(rewrites::save).count();
            terminal.tell("formatted " + Messages.count(saved, "file") + rest);
            return saved == changes.size() ? CLEAN : FAILED;
        }
        if (diff) {
            rewrites.printPatch(changes);
        } else {
            terminal.print(out -> {
                for (NewText change : changes) {
                    out.write("would format "
                            + TerminalEscaping.text(change.original().path()) + "\n");
                }
            });
        }
        terminal.tell(Messages.count(changes.size(), "file") + " would change" + rest);
        return changes.isEmpty() ? CLEAN : FINDINGS;
    }
}
