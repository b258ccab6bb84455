package dev.manifestlint.cli;

import dev.manifestlint.engine.base.UsageException;
import dev.manifestlint.engine.config.Configuration;
import dev.manifestlint.engine.input.InputKinds;
import dev.manifestlint.engine.pattern.FilePattern;
import dev.manifestlint.engine.vfs.DiskTree;
import dev.manifestlint.engine.vfs.ReservedOutput;
import dev.manifestlint.source.Format;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.ParseResult;

/** Keeps the output options of every command from replacing a manifest or an input. It goes by the options' names. */
final class OutputGuard {
    private static final String OUTPUT = "--output";
    private static final String NEW_BASELINE = "--write-baseline";
    /** The files that a project writes for the linter or the build, beyond those that an input kind reads. */
    private static final List<FilePattern> PROJECT_FILES = FilePattern.of(Configuration.FILE_NAME, "*.drl", "*.gni");

    private OutputGuard() {}

    static int run(Subcommand command, ParseResult parsed) throws Exception {
        Terminal terminal = command.terminal;
        Path output = parsed.matchedOptionValue(OUTPUT, null);
        Path baseline = parsed.matchedOptionValue(NEW_BASELINE, null);
        // A file that has any content is read first, and refused then unless it is a baseline.
        if (baseline != null && terminal.resolve(baseline).toFile().length() == 0) {
            refuseProjectFile(NEW_BASELINE, baseline, terminal);
        }
        // Migration replaces no file of any kind, and says so itself.
        if (output == null || command instanceof MigrateCommand) {
            return command.call();
        }
        refuseProjectFile(OUTPUT, output, terminal);
        Path real = DiskTree.real(terminal.resolve(output));
        if (baseline != null && real.equals(DiskTree.real(terminal.resolve(baseline)))) {
            throw new UsageException(OUTPUT + " and " + NEW_BASELINE + " name the same file, " + output);
        }
        String refusal = refusal(OUTPUT, output, "a file that this run reads");
        if (Files.isRegularFile(real)
                && otherPaths(parsed).anyMatch(path -> real.equals(DiskTree.real(terminal.resolve(path))))) {
            throw new UsageException(refusal);
        }
        ReservedOutput reserved = ReservedOutput.of(real, refusal);
        try (reserved) {
            return command.call();
        }
    }

    private static Stream<Path> otherPaths(ParseResult parsed) {
        return parsed.matchedArgs().stream()
                .distinct()
                .filter(argument -> !argument.equals(parsed.matchedOption(OUTPUT)))
                .<Object>map(ArgSpec::getValue)
                .flatMap(value -> value instanceof Collection<?> many ? many.stream() : Stream.of(value))
                .filter(Path.class::isInstance)
                .map(Path.class::cast);
    }

    private static void refuseProjectFile(String option, Path given, Terminal terminal) {
        Path written = terminal.resolve(given);
        Path real = DiskTree.real(written);
        if (!Files.isRegularFile(real)) {
            return;
        }
        for (Path name : List.of(written.normalize(), real)) {
            if (Format.byName(name) != null) {
                throw new UsageException(refusal(option, given, "a manifest"));
            } else if (InputKinds.isInput(name) || FilePattern.anyMatches(PROJECT_FILES, name)) {
                throw new UsageException(refusal(option, given, "one of the project's own files"));
            }
        }
    }

    private static String refusal(String option, Path given, String what) {
        return option + " " + given + " would replace " + what + "; name another file";
    }
}
