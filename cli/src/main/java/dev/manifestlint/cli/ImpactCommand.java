package dev.manifestlint.cli;

import dev.manifestlint.engine.analysis.Snapshot;
import dev.manifestlint.engine.analysis.Workspace;
import dev.manifestlint.engine.config.Configuration;
import dev.manifestlint.engine.project.Settings;
import dev.manifestlint.engine.rule.RuleBook;
import dev.manifestlint.feature.impact.Impact;
import dev.manifestlint.report.formats.ReportFormats;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code manifest-lint impact}. */
@Command(
        name = "impact",
        sortOptions = false,
        abbreviateSynopsis = true,
        description = "Say what the changes since a revision grant and take away.")
final class ImpactCommand extends Subcommand {
    @Parameters(
            index = "0",
            paramLabel = "REV",
            description = "The work tree is compared with the merge base of this and HEAD.")
    String revision = "";

    @Mixin
    final FormatOption<Impact> format = new FormatOption<>(ReportFormats.impact());

    @Option(
            names = "--fail-on-gain",
            description = "Exit 1 if anything is gained or widened, or if an edited file cannot be parsed.")
    boolean failOnGain;

    @Mixin
    ProjectOptions project = new ProjectOptions();

    ImpactCommand(Terminal terminal, RuleBook rules) {
        super(terminal, rules);
    }

    @Override
    public Integer call() {
        Configuration configuration = project.configuration(terminal, builtInRules);
        Settings settings = project.settings(configuration, terminal).build();
        Snapshot now = new Workspace(disk, settings, builtInRules).snapshot();
        Impact impact;
        try (History history = new History(revision, settings.sourceRoot(), disk)) {
            List<History.Base> bases = history.bases(
                    now,
                    configuration,
                    tree -> project.configurationIn(tree, terminal, builtInRules),
                    then -> project.settings(then, terminal).build());
            impact = Impact.since(
                    revision, bases.stream().map(History.Base::past).toList(), now);
        }
        format.write(impact, null, terminal);
        if (failOnGain && !impact.widens() && impact.mayHideGains()) {
            terminal.tell("an edited file cannot be parsed, and may hide a gain");
        }
        return failOnGain && (impact.widens() || impact.mayHideGains()) ? FINDINGS : CLEAN;
    }
}
