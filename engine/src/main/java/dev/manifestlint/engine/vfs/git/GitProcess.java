package dev.manifestlint.engine.vfs.git;

import dev.manifestlint.engine.base.Background;
import dev.manifestlint.engine.base.UsageException;
import dev.manifestlint.engine.vfs.WorkTree;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Starts the git program on one work tree, in such a way that it only reads. */
final class GitProcess {
    /** The variables that would send git to another repository than the one that it is given. */
    private static final List<String> REDIRECTIONS =
            List.of("GIT_DIR", "GIT_WORK_TREE", "GIT_COMMON_DIR", "GIT_PREFIX", "GIT_CONFIG");

    /** {@code out} has one character for each byte, as {@link GitNames} do. */
    record Result(int exitCode, String out, String err) {}

    private final Path program;
    private final Path top;
    private final Map<String, String> environment;

    GitProcess(Path program, Path top, Map<String, String> environment) {
        this.program = program;
        this.top = top;
        this.environment = environment;
    }

    /** Relative folders on the {@code PATH} are passed over, since they could lead into the project being checked. */
    static @Nullable Path findProgram(Map<String, String> environment) {
        String folders = environment.getOrDefault("PATH", Objects.requireNonNullElse(System.getenv("PATH"), ""));
        for (String folder : folders.split(File.pathSeparator, -1)) {
            File program = new File(folder, File.separatorChar == '/' ? "git" : "git.exe");
            if (new File(folder).isAbsolute() && program.isFile() && program.canExecute()) {
                return program.toPath();
            }
        }
        return null;
    }

    Path top() {
        return top;
    }

    Map<String, String> environment() {
        return environment;
    }

    Process start(List<String> arguments) {
        List<String> command = new ArrayList<>(List.of(
                program.toString(),
                "--git-dir=" + WorkTree.MARK,
                "--work-tree=.",
                "-c",
                "core.fsmonitor=",
                "-c",
                "core.hooksPath=/dev/null"));
        command.addAll(arguments);
        ProcessBuilder builder = new ProcessBuilder(command).directory(top.toFile());
        Map<String, String> variables = builder.environment();
        Git.HOOK_VARIABLES.forEach(variables::remove);
        environment.forEach((name, value) -> {
            // An inherited value is left as it is, since the locale may not be able to encode it again.
            if (!value.equals(variables.get(name))) {
                variables.put(name, value);
            }
        });
        REDIRECTIONS.forEach(variables::remove);
        variables.put("LC_ALL", "C");
        variables.put("GIT_OPTIONAL_LOCKS", "0");
        // A partial clone fetches what it lacks. Older versions know only the second way to stop that.
        variables.put("GIT_NO_LAZY_FETCH", "1");
        variables.put("GIT_ALLOW_PROTOCOL", "none");
        try {
            return builder.start();
        } catch (IOException e) {
            throw new UsageException("cannot start " + program, e);
        }
    }

    Result run(List<String> arguments) {
        Process process = start(arguments);
        Background<String> err = Background.start(() -> readAll(process.getErrorStream()));
        try {
            process.getOutputStream().close();
            String out = readAll(process.getInputStream());
            return new Result(process.waitFor(), out, GitNames.toText(err.get()).strip());
        } catch (IOException e) {
            throw new UsageException("cannot run git", e);
        } catch (InterruptedException e) {
            process.destroy();
            Thread.currentThread().interrupt();
            throw new UsageException("interrupted while waiting for git");
        }
    }

    /** What a command that must succeed prints. */
    String output(String... arguments) {
        return succeeded(run(List.of(arguments))).out();
    }

    /** The same for a command that exits 1 to say that there is no answer, which gives null. */
    @Nullable
    String answer(String... arguments) {
        Result result = run(List.of(arguments));
        return result.exitCode() == 1 ? null : succeeded(result).out();
    }

    Result succeeded(Result result) {
        if (result.exitCode() != 0) {
            throw new UsageException("cannot read the git repository in " + top + ": "
                    + (result.err().isEmpty() ? "git exited with " + result.exitCode() : result.err()));
        }
        return result;
    }

    static String readAll(InputStream stream) {
        try (stream) {
            return GitNames.of(stream.readAllBytes());
        } catch (IOException e) {
            throw new UsageException("cannot read what git printed", e);
        }
    }
}
