package dev.manifestlint.cli;

import dev.manifestlint.engine.analysis.Snapshot;
import dev.manifestlint.engine.analysis.Workspace;
import dev.manifestlint.engine.config.Configuration;
import dev.manifestlint.engine.project.Settings;
import dev.manifestlint.engine.rule.RuleBook;
import dev.manifestlint.engine.vfs.git.Subject;
import dev.manifestlint.feature.impact.Impact;
import dev.manifestlint.report.formats.ReportFormats;
import java.util.ArrayList;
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
            description =
                    "The work tree is compared with the merge base of this and HEAD. Given as A..B, B is compared with the merge base of A and B.")
    String revision = "";

    @Mixin
    final FormatOption<Impact> format = new FormatOption<>(ReportFormats.impact());

    @Option(
            names = "--fail-on-gain",
            description = "Exit 1 if anything is gained or widened, or if a change cannot be compared.")
    boolean failOnGain;

    @Mixin
    ProjectOptions project = new ProjectOptions();

    ImpactCommand(Terminal terminal, RuleBook rules) {
        super(terminal, rules);
    }

    @Override
    public Integer call() {
        // As in git, an end of a range that is left out is HEAD, and `:/text` searches the messages.
        String[] range = revision.startsWith(":/") ? new String[] {revision} : revision.split("\\.\\.\\.?", 2);
        String since = range.length > 1 && range[0].isEmpty() ? "HEAD" : range[0];
        Subject subject = range.length > 1
                ? new Subject.Committed(range[1].isEmpty() ? "HEAD" : range[1])
                : new Subject.OnDisk(true);
        Impact impact;
        List<String> unseen = new ArrayList<>();
        try (History history = new History(subject, since, project.root(terminal), disk, terminal)) {
            Configuration configuration = history.configuration(project, terminal, builtInRules);
            Settings settings = project.settings(configuration, terminal).build();
            Snapshot now = new Workspace(history.tree(), settings, builtInRules).snapshot();
            List<History.Base> bases = history.bases(
                    now,
                    configuration,
                    tree -> project.configurationIn(tree, terminal, builtInRules),
                    then -> project.settings(then, terminal).build());
            if (bases.stream().allMatch(History.Base::hasFaultyConfiguration)) {
                unseen.add("the configuration had a mistake at `" + since
                        + "`, so a change to `exclude` or `fragments` cannot be seen");
            }
            if (history.lacksManifests()
                    && bases.stream()
                            .noneMatch(base -> base.past().differences().isEmpty())) {
                unseen.add("the sparse checkout leaves out manifests; add them with `git sparse-checkout add`");
            }
            impact = Impact.since(
                    revision, bases.stream().map(History.Base::past).toList(), now);
        }
        format.write(impact, null, terminal);
        if (failOnGain) {
            impact.gateReasons().forEach(terminal::tell);
            unseen.forEach(reason -> terminal.tell("a gain may be hidden: " + reason));
        }
        return failOnGain && (impact.failsGate() || !unseen.isEmpty()) ? FINDINGS : CLEAN;
    }
}
