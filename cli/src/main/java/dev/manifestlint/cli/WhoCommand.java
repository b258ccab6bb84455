package dev.manifestlint.cli;

import dev.manifestlint.engine.analysis.Reach;
import dev.manifestlint.engine.analysis.Workspace;
import dev.manifestlint.engine.input.routes.RestrictionFacts;
import dev.manifestlint.engine.input.routes.RoutesKind;
import dev.manifestlint.engine.project.Settings;
import dev.manifestlint.engine.rule.RuleBook;
import dev.manifestlint.fact.route.KnownNames;
import dev.manifestlint.feature.impact.Who;
import dev.manifestlint.report.formats.ReportFormats;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code manifest-lint who}. */
@Command(
        name = "who",
        sortOptions = false,
        abbreviateSynopsis = true,
        description = "List who provides a capability, and who can reach it under any name.")
final class WhoCommand extends Subcommand {
    @Parameters(
            index = "0",
            paramLabel = "CAPABILITY",
            description = "Its name, or that of a sandbox feature or a privilege in program. * stands for any text.")
    String capability = "";

    @Mixin
    final FormatOption<Who> format = new FormatOption<>(ReportFormats.who());

    @Mixin
    ProjectOptions project = new ProjectOptions();

    WhoCommand(Terminal terminal, RuleBook rules) {
        super(terminal, rules);
    }

    @Override
    public Integer call() {
        builtInRules.preload(RoutesKind.RULES);
        Settings settings = project.settings(project.configuration(terminal, builtInRules), terminal)
                .build();
        Reach reach = new Workspace(disk, settings, builtInRules).snapshot().reach();
        Who who = Who.reaches(capability, reach);
        format.write(who, null, terminal);
        KnownNames known = who.isEmpty() ? RestrictionFacts.vocabularyOf(reach.project()) : null;
        String near = known == null || known.names().contains(capability) ? null : known.nearest(capability);
        if (near != null) {
            terminal.tell("nothing is called `" + capability + "`; did you mean `" + near + "`?");
        }
        return CLEAN;
    }
}
