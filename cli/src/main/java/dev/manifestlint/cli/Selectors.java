package dev.manifestlint.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Stack;
import picocli.CommandLine.IParameterConsumer;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;

/** Takes the rules and categories after {@code --select} or {@code --ignore}, stopping where the paths begin. */
final class Selectors implements IParameterConsumer {
    @Override
    @SuppressWarnings("JdkObsolete") // picocli's choice.
    public void consumeParameters(Stack<String> arguments, ArgSpec option, CommandSpec spec) {
        if (arguments.isEmpty()) {
            throw new ParameterException(
                    spec.commandLine(), ((OptionSpec) option).longestName() + " needs a rule or category");
        }
        Subcommand command = (Subcommand) spec.userObject();
        List<String> selectors = option.getValue();
        do {
            selectors.addAll(List.of(arguments.pop().split(",", -1)));
        } while (!arguments.isEmpty()
                && command.builtInRules.catalog().knows(arguments.peek())
                && !Files.exists(command.terminal.resolve(Path.of(arguments.peek()))));
    }
}
