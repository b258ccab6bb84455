package dev.manifestlint.cli;

import dev.manifestlint.engine.base.UsageException;
import dev.manifestlint.engine.input.InputKinds;
import dev.manifestlint.engine.project.Project;
import dev.manifestlint.engine.project.Target;
import dev.manifestlint.engine.rule.RuleBook;
import dev.manifestlint.feature.format.MergedManifest;
import dev.manifestlint.source.Format;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code manifest-lint merge}. */
@Command(
        name = "merge",
        sortOptions = false,
        abbreviateSynopsis = true,
        description = "Print a manifest with its includes merged, and where each entry came from.")
final class MergeCommand extends Subcommand {
    enum Notation {
        JSON5,
        JSON
    }

    static final class Notations extends Choices<Notation> {
        Notations() {
            super(Notation.values(), Choices::lowerCase);
        }
    }

    @Parameters(paramLabel = "FILE", description = "A CML or CMX manifest.")
    Path file = Path.of("");

    @Option(
            names = "--format",
            paramLabel = "NOTATION",
            converter = Notations.class,
            completionCandidates = Notations.class,
            description = "json5 (default), with comments, or json.")
    Notation notation = Notation.JSON5;

    @Mixin
    ProjectOptions project = new ProjectOptions();

    MergeCommand(Terminal terminal, RuleBook rules) {
        super(terminal, rules);
    }

    @Override
    public Integer call() {
        Path path = ProjectOptions.file(file, terminal);
        Format format = Format.byName(path.normalize());
        if (format != Format.CML && format != Format.CMX) {
            throw new UsageException(file + ": only CML and CMX manifests can be merged");
        }
        Project files = new Project(
                InputKinds.ALL,
                project.settings(project.configuration(terminal, builtInRules), terminal)
                        .build(),
                disk);
        MergedManifest merged = new MergedManifest(files, new Target(files.canonical(path), format));
        terminal.print(out -> out.write(notation == Notation.JSON ? merged.json() : merged.json5()));
        merged.gaps().forEach(gap -> terminal.tell(gap.span() + ": " + gap.message()));
        return merged.gaps().stream().anyMatch(MergedManifest.Gap::fault) ? FINDINGS : CLEAN;
    }
}
