package dev.manifestlint.cli;

import dev.manifestlint.cli.lsp.Server;
import dev.manifestlint.cli.lsp.Setup;
import dev.manifestlint.engine.config.Configuration;
import dev.manifestlint.engine.project.Settings;
import dev.manifestlint.engine.review.Reviewer;
import dev.manifestlint.engine.rule.RuleBook;
import dev.manifestlint.engine.vfs.FileTree;
import java.io.InputStream;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code manifest-lint lsp}. */
@Command(
        name = "lsp",
        sortOptions = false,
        abbreviateSynopsis = true,
        description = "Run the language server, on standard input and output.")
final class LspCommand extends Subcommand implements Setup.Source {
    @Mixin
    ProjectOptions project = new ProjectOptions();

    @Option(names = "--stdio", description = "Changes nothing. Some editors always pass it.")
    boolean stdio;

    InputStream in = System.in;

    LspCommand(Terminal terminal, RuleBook rules) {
        super(terminal, rules);
    }

    @Override
    public Integer call() {
        return new Server(this, builtInRules, terminal.cacheDirectory(), terminal::tell).serve(in, terminal.out());
    }

    @Override
    public Setup read(Path folder, FileTree tree) {
        return setupIn(folder, project.configurationIn(tree, terminalIn(folder), builtInRules), tree);
    }

    @Override
    public Setup unconfigured(Path folder) {
        return setupIn(folder, Configuration.NONE, disk);
    }

    private Terminal terminalIn(Path folder) {
        return new Terminal(terminal.out(), terminal.err(), false, false, terminal.environment(), folder);
    }

    private Setup setupIn(Path folder, Configuration configuration, FileTree tree) {
        Terminal there = terminalIn(folder);
        Settings settings = project.settings(configuration, there).build();
        Path file = project.config == null
                ? settings.sourceRoot().resolve(Configuration.FILE_NAME)
                : there.resolve(project.config);
        return new Setup(settings, Reviewer.of(configuration, tree, settings.sourceRoot()), tree.realPath(file));
    }
}
