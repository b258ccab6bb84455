package dev.manifestlint.cli;

import dev.manifestlint.engine.analysis.Snapshot;
import dev.manifestlint.engine.analysis.Workspace;
import dev.manifestlint.engine.config.Configuration;
import dev.manifestlint.engine.project.Settings;
import dev.manifestlint.engine.rule.RuleBook;
import dev.manifestlint.feature.impact.Impact;
import dev.manifestlint.report.reach.ImpactMarkdown;
import dev.manifestlint.report.reach.ImpactText;
import dev.manifestlint.report.reach.ReachJson;
import java.io.IOException;
import java.io.Writer;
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
    enum Style {
        TEXT,
        MARKDOWN,
        JSON
    }

    static final class Styles extends Choices<Style> {
        Styles() {
            super(Style.values(), Choices::lowerCase);
        }
    }

    @Parameters(
            index = "0",
            paramLabel = "REV",
            description = "The work tree is compared with the merge base of this and HEAD.")
    String revision = "";

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            converter = Styles.class,
            completionCandidates = Styles.class,
            description = "text (default), markdown or json.")
    Style style = Style.TEXT;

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
            impact = Impact.since(bases.stream().map(History.Base::past).toList(), now);
        }
        terminal.print(out -> write(impact, out));
        if (failOnGain && !impact.widens() && impact.mayHideGains()) {
            terminal.tell("an edited file cannot be parsed, and may hide a gain");
        }
        return failOnGain && (impact.widens() || impact.mayHideGains()) ? FINDINGS : CLEAN;
    }

    private void write(Impact impact, Writer out) throws IOException {
        switch (style) {
            case TEXT -> ImpactText.write(impact, revision, terminal.palette(), out);
            case MARKDOWN -> ImpactMarkdown.write(impact, revision, out);
            case JSON -> ReachJson.write(impact, out);
        }
    }
}
