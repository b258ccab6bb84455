package dev.manifestlint.cli;

import dev.manifestlint.dialect.Dialect;
import dev.manifestlint.engine.analysis.RouteMap;
import dev.manifestlint.engine.analysis.Workspace;
import dev.manifestlint.engine.base.UsageException;
import dev.manifestlint.engine.config.Configuration;
import dev.manifestlint.engine.config.ConfigurationReader;
import dev.manifestlint.engine.config.ConfigurationWarnings;
import dev.manifestlint.engine.project.Settings;
import dev.manifestlint.engine.project.SourceRoot;
import dev.manifestlint.engine.rule.RuleBook;
import dev.manifestlint.engine.vfs.DiskTree;
import dev.manifestlint.engine.vfs.FileTree;
import dev.manifestlint.fact.fidl.ApiLevel;
import dev.manifestlint.source.Format;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say where a project is and how to read it. */
final class ProjectOptions {
    @Option(
            names = "--dialect",
            paramLabel = "D",
            completionCandidates = Choices.Dialects.class,
            converter = Choices.Dialects.class,
            description = "The language to hold manifests to: 2021, current or any (default).")
    @Nullable
    Dialect dialect;

    @Option(
            names = {"--include-path", "--includepath"},
            paramLabel = "DIR",
            description = "Where includes are looked for. Repeatable.")
    List<Path> includePaths = new ArrayList<>();

    @Option(
            names = {"--include-root", "--includeroot"},
            paramLabel = "DIR",
            description = "Where includes that start with // are.")
    @Nullable
    Path includeRoot;

    @Option(
            names = "--fidl-path",
            paramLabel = "DIR",
            description = "Read the FIDL files here too, such as an SDK's. Repeatable.")
    List<Path> fidlPaths = new ArrayList<>();

    @Option(
            names = "--api-level",
            paramLabel = "N",
            description = "The API level at which protocols count as deprecated or removed. Default: HEAD.")
    @Nullable
    String apiLevel;

    @Option(
            names = "--source-root",
            paramLabel = "DIR",
            description =
                    "What reported paths are relative to. Default: the git top level, else the working directory.")
    @Nullable
    Path sourceRoot;

    @Option(
            names = "--config",
            paramLabel = "FILE",
            description = "The configuration. Default: manifest-lint.json5 at the source root.")
    @Nullable
    Path config;

    @Option(
            names = "--exclude",
            paramLabel = "PATTERN",
            description = "Leave out what matches this, as in .gitignore at the source root. Repeatable.")
    List<String> excludes = new ArrayList<>();

    Path root(Terminal terminal) {
        return sourceRoot == null
                ? SourceRoot.around(terminal.directory(), new DiskTree())
                : DiskTree.real(folder(sourceRoot, "--source-root", terminal));
    }

    Configuration configuration(Terminal terminal, RuleBook rules) {
        FileTree disk = new DiskTree();
        Configuration configuration = configurationIn(disk, terminal, rules);
        for (String doubt : ConfigurationWarnings.about(
                configuration, config != null, disk, root(terminal), DiskTree.real(terminal.directory()))) {
            terminal.tell(doubt);
        }
        return configuration;
    }

    Configuration configurationIn(FileTree tree, Terminal terminal, RuleBook rules) {
        return ConfigurationReader.read(
                tree, config == null ? null : terminal.resolve(config), root(terminal), rules::catalog);
    }

    Settings.Builder settings(Configuration configuration, Terminal terminal) {
        List<Path> folders = new ArrayList<>();
        includePaths.forEach(path -> folders.add(folder(path, "--include-path", terminal)));
        List<Path> fidlFolders = new ArrayList<>();
        for (Path path : fidlPaths) {
            fidlFolders.add(folder(path, "--fidl-path", terminal));
        }
        ApiLevel level = apiLevel == null ? null : ApiLevel.parse(apiLevel);
        if (apiLevel != null && level == null) {
            throw new UsageException("--api-level " + apiLevel + ": expected " + ApiLevel.FORM);
        }
        return configuration
                .settingsIn(root(terminal))
                .workingDirectory(DiskTree.real(terminal.directory()))
                .dialect(dialect)
                .excludes(configuration.excludes().plus(excludes))
                .includePaths(folders)
                .fidlPaths(fidlFolders)
                .apiLevel(level)
                .includeRoot(includeRoot == null ? null : folder(includeRoot, "--include-root", terminal));
    }

    RouteMap routesAround(Path manifest, String inquiry, Terminal terminal, RuleBook rules) {
        Path path = file(manifest, terminal);
        if (Format.byName(path) != Format.CML) {
            throw new UsageException(manifest + ": only CML manifests have routes");
        }
        Settings settings = settings(configuration(terminal, rules), terminal).build();
        return new Workspace(new DiskTree(), settings, rules).snapshot().routesAround(path, inquiry);
    }

    static Path folder(Path given, String option, Terminal terminal) {
        Path path = terminal.resolve(given).normalize();
        if (!Files.isDirectory(path)) {
            throw new UsageException(option + " " + given + ": no such directory");
        }
        return path;
    }

    static Path file(Path given, Terminal terminal) {
        Path path = terminal.resolve(given);
        if (!Files.isRegularFile(path)) {
            throw new UsageException(given + (Files.exists(path) ? ": not a file" : ": no such file or directory"));
        }
        return path;
    }
}
