package dev.manifestlint.cli;

import dev.manifestlint.engine.analysis.Analysis;
import dev.manifestlint.engine.analysis.FindingsByFile;
import dev.manifestlint.engine.analysis.Workspace;
import dev.manifestlint.engine.base.UsageException;
import dev.manifestlint.engine.input.cmx.LegacyComponent;
import dev.manifestlint.engine.project.Settings;
import dev.manifestlint.engine.rule.RuleBook;
import dev.manifestlint.engine.rule.RuleCategory;
import dev.manifestlint.engine.vfs.PathPatterns;
import dev.manifestlint.feature.migrate.Migration;
import dev.manifestlint.finding.Finding;
import dev.manifestlint.source.Format;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code manifest-lint migrate}. */
@Command(
        name = "migrate",
        sortOptions = false,
        abbreviateSynopsis = true,
        description = "Print the CML that is equivalent to a CMX manifest or meta/sandbox.")
final class MigrateCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", description = "A .cmx, meta/sandbox or meta/runtime file.")
    Path file = Path.of("");

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write it to this new file.")
    @Nullable
    Path output;

    @Mixin
    ProjectOptions project = new ProjectOptions();

    MigrateCommand(Terminal terminal, RuleBook rules) {
        super(terminal, rules);
    }

    @Override
    public Integer call() {
        Format format = Format.byName(ProjectOptions.file(file, terminal).normalize());
        if (format != Format.CMX && format != Format.SANDBOX && format != Format.RUNTIME) {
            throw new UsageException(file + ": only .cmx, meta/sandbox and meta/runtime files can be migrated");
        } else if (output != null && Files.exists(terminal.resolve(output), LinkOption.NOFOLLOW_LINKS)) {
            throw new UsageException(output + " already exists, and migrate overwrites nothing");
        }
        Settings settings = project.settings(project.configuration(terminal, builtInRules), terminal)
                .excludes(PathPatterns.NONE)
                .build();
        Analysis analysis = check(new Workspace(disk, settings, builtInRules).snapshot(), List.of(file));
        LegacyComponent component =
                analysis.legacyComponent(analysis.selection().paths(format).get(0), format);
        List<Finding> findings = new FindingsByFile(analysis.findings()).in(component.tree());
        if (component.roots().isEmpty()) {
            findings.stream()
                    .filter(finding -> RuleCategory.SCHEMA.contains(finding.ruleId()))
                    .forEach(finding -> terminal.tell(finding.span() + ": " + finding.message()));
            return finish(analysis, FINDINGS);
        }
        Migration migration = new Migration(component, findings, analysis.project());
        terminal.deliver(output, out -> out.write(migration.text()));
        if (!migration.blockers().isEmpty()) {
            terminal.tell("left as TODO comments: " + String.join(", ", migration.blockers()));
        }
        return finish(analysis, CLEAN);
    }
}
