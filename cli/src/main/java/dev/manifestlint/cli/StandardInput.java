package dev.manifestlint.cli;

import dev.manifestlint.engine.analysis.Workspace;
import dev.manifestlint.engine.base.Limits;
import dev.manifestlint.engine.base.UsageException;
import dev.manifestlint.source.Format;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The path {@code -}, which stands for a manifest on standard input. */
final class StandardInput {
    private static final Path DASH = Path.of("-");

    private StandardInput() {}

    /** Lays the input over the file that it is said to be, and returns the paths with that file in the dash's place. */
    static List<Path> resolve(
            List<Path> paths, @Nullable Path name, boolean fixing, Workspace workspace, Terminal terminal) {
        if (name == null && (!paths.contains(DASH) || Files.exists(terminal.resolve(DASH)))) {
            return paths;
        } else if (name == null) {
            throw new UsageException(
                    "- needs --stdin-filename PATH, which gives the format and the place in the project");
        } else if (fixing) {
            throw new UsageException("--fix has no file to write for standard input; --diff prints the fixes");
        } else if (Format.byName(name) == null
                && !workspace.snapshot().project().isDataFile(terminal.resolve(name))
                && workspace.snapshot().settings().forcedFormat() == null) {
            throw new UsageException(
                    "--stdin-filename " + name + ": not named like a manifest; give its format with --as");
        }
        try {
            workspace.edit(terminal.resolve(name), System.in.readNBytes(Limits.FINI_BYTES + 1));
        } catch (IOException e) {
            throw new UsageException("cannot read standard input", e);
        }
        return paths.contains(DASH)
                ? paths.stream().map(path -> path.equals(DASH) ? name : path).toList()
                : List.of(name);
    }
}
