package dev.manifestlint.cli;

import dev.manifestlint.engine.base.Version;
import dev.manifestlint.engine.rule.RuleBook;
import picocli.AutoComplete;
import picocli.CommandLine.Command;

/** {@code manifest-lint completion}. */
@Command(
        name = "completion",
        description = "Print a completion script for bash and zsh.",
        footer = "%nTo use it: source <(manifest-lint completion)")
final class CompletionCommand extends Subcommand {
    CompletionCommand(Terminal terminal, RuleBook rules) {
        super(terminal, rules);
    }

    @Override
    public Integer call() {
        terminal.print(
                out -> out.write(AutoComplete.bash(Version.NAME, Arguments.commandLine("", terminal, builtInRules))));
        return CLEAN;
    }
}
