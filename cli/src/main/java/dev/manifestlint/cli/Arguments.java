package dev.manifestlint.cli;

import dev.manifestlint.engine.base.UsageException;
import dev.manifestlint.engine.base.Version;
import dev.manifestlint.engine.rule.RuleBook;
import dev.manifestlint.finding.Spelling;
import dev.manifestlint.report.Palette;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** Parses the command line, and runs the command that it names. */
@Command(
        name = Version.NAME,
        version = Version.NAME + " " + Version.NUMBER,
        description = "Lints Fuchsia's component and packaging manifests, and Zzup's.",
        synopsisSubcommandLabel = "COMMAND",
        footer = {
            "",
            "`manifest-lint help COMMAND` describes a command and its options.",
            "Exit codes: 0 nothing at or above --fail-on, 1 findings, 2 bad usage or the tool failed."
        })
final class Arguments {
    private static final List<String> COMMANDS = List.of(
            "check",
            "format",
            "merge",
            "coverage",
            "route",
            "graph",
            "who",
            "impact",
            "audit",
            "migrate",
            "lsp",
            "rules",
            "explain",
            "schema",
            "completion");

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help and exit.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the version and exit.")
    boolean version;

    private Arguments() {}

    static int execute(String[] arguments, Terminal terminal, RuleBook rules) throws Exception {
        CommandLine commandLine = commandLine(arguments.length == 0 ? "" : arguments[0], terminal, rules);
        CommandLine.ParseResult parsed;
        try {
            parsed = commandLine.parseArgs(arguments);
        } catch (ParameterException e) {
            throw new UsageException(describe(e));
        }
        if (CommandLine.printHelpIfRequested(parsed)) {
            return Subcommand.CLEAN;
        } else if (!parsed.hasSubcommand()) {
            commandLine.usage(terminal.err());
            return Subcommand.FAILED;
        }
        Subcommand command = (Subcommand) parsed.subcommand().commandSpec().userObject();
        Callable<Integer> guarded = () -> OutputGuard.run(command, parsed.subcommand());
        return command.debug ? Debugging.run(guarded, terminal) : guarded.call();
    }

    /** Has only the command that was asked for, if that is one: reading the others' options would slow every start. */
    static CommandLine commandLine(String asked, Terminal terminal, RuleBook rules) {
        CommandLine commandLine = new CommandLine(new Arguments());
        for (String name : COMMANDS.contains(asked) ? List.of(asked) : COMMANDS) {
            commandLine.addSubcommand(name, create(name, terminal, rules));
        }
        return commandLine
                .setExpandAtFiles(false)
                .setOverwrittenOptionsAllowed(true)
                .setUsageHelpWidth(100)
                .setUsageHelpLongOptionsMaxWidth(26)
                .setColorScheme(CommandLine.Help.defaultColorScheme(
                        terminal.palette() == Palette.COLOUR ? CommandLine.Help.Ansi.ON : CommandLine.Help.Ansi.OFF))
                .setOut(new PrintWriter(terminal.out(), true, StandardCharsets.UTF_8));
    }

    private static Subcommand create(String name, Terminal terminal, RuleBook rules) {
        return switch (name) {
            case "check" -> new CheckCommand(terminal, rules);
            case "format" -> new FormatCommand(terminal, rules);
            case "merge" -> new MergeCommand(terminal, rules);
            case "coverage" -> new CoverageCommand(terminal, rules);
            case "route" -> new RouteCommand(terminal, rules);
            case "graph" -> new GraphCommand(terminal, rules);
            case "who" -> new WhoCommand(terminal, rules);
            case "impact" -> new ImpactCommand(terminal, rules);
            case "audit" -> new AuditCommand(terminal, rules);
            case "migrate" -> new MigrateCommand(terminal, rules);
            case "lsp" -> new LspCommand(terminal, rules);
            case "rules" -> new RulesCommand(terminal, rules);
            case "schema" -> new SchemaCommand(terminal, rules);
            case "explain" -> new ExplainCommand(terminal, rules);
            default -> new CompletionCommand(terminal, rules);
        };
    }

    private static String describe(ParameterException mistake) {
        CommandLine command = mistake.getCommandLine();
        String problem = mistake.getMessage();
        if (mistake instanceof CommandLine.UnmatchedArgumentException unmatched
                && !unmatched.getUnmatched().isEmpty()) {
            String word = unmatched.getUnmatched().get(0);
            boolean option = word.startsWith("-");
            String near = Spelling.nearest(
                    word,
                    option
                            ? command.getCommandSpec().optionsMap().keySet()
                            : command.getSubcommands().keySet());
            String kind =
                    option ? "unknown option" : command.getParent() == null ? "unknown command" : "unexpected argument";
            problem = kind + " `" + word + "`" + (near == null ? "" : "; did you mean `" + near + "`?");
        }
        return problem + " (see `" + command.getCommandSpec().qualifiedName() + " --help`)";
    }
}
