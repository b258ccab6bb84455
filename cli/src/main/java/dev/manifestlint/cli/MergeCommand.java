package dev.manifestlint.cli;

import dev.manifestlint.engine.base.Messages;
import dev.manifestlint.engine.base.UsageException;
import dev.manifestlint.engine.input.InputKinds;
import dev.manifestlint.engine.input.include.Assembly;
import dev.manifestlint.engine.input.include.MergedRealm;
import dev.manifestlint.engine.project.Project;
import dev.manifestlint.engine.project.Target;
import dev.manifestlint.engine.rule.RuleBook;
import dev.manifestlint.feature.format.MergedManifest;
import dev.manifestlint.report.formats.ReportFormats;
import dev.manifestlint.source.Format;
import java.nio.file.Path;
import java.util.List;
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
    @Parameters(paramLabel = "FILE", description = "A CML or CMX manifest.")
    Path file = Path.of("");

    @Option(names = "--assembled", description = "Print the whole realm that product assembly merges this shard into.")
    boolean assembled;

    @Mixin
    final FormatOption<MergedManifest> notation =
            new FormatOption<>(ReportFormats.merge(), "NOTATION", "json5 (default), with comments, or json.");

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
        Target target = new Target(files.canonical(path), format);
        MergedManifest merged = assembled
                ? new MergedManifest(files, realmWith(files, target.path()))
                : new MergedManifest(files, target);
        notation.write(merged, null, terminal);
        merged.gaps().forEach(gap -> terminal.tell(gap.span() + ": " + gap.message()));
        return merged.gaps().stream().anyMatch(MergedManifest.Gap::fault) ? FINDINGS : CLEAN;
    }

    private MergedRealm realmWith(Project files, Path shard) {
        List<MergedRealm> realms = Assembly.realms(files).values().stream()
                .filter(realm -> realm.main().equals(shard) || realm.shards().contains(shard))
                .toList();
        if (realms.size() != 1) {
            throw new UsageException(file
                    + (realms.isEmpty()
                            ? ": it is not a shard of any assembled realm"
                            : ": it is a shard of "
                                    + Messages.allOf(realms.stream()
                                            .map(MergedRealm::component)
                                            .toList()) + "; name a file that only one of them has"));
        }
        return realms.get(0);
    }
}
