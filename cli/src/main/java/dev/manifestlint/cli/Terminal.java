package dev.manifestlint.cli;

import dev.manifestlint.engine.base.UsageException;
import dev.manifestlint.engine.base.Version;
import dev.manifestlint.engine.vfs.AtomicFiles;
import dev.manifestlint.report.Palette;
import dev.manifestlint.report.TerminalEscaping;
import java.io.BufferedWriter;
import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A run's surroundings: its streams, environment and working directory. */
record Terminal(
        OutputStream out,
        PrintStream err,
        boolean outIsTerminal,
        boolean errIsTerminal,
        Map<String, String> environment,
        Path directory) {
    /** Writes a report. */
    interface Printing {
        void to(Writer out) throws IOException;
    }

    static Terminal ofProcess() {
        // Java 17 cannot tell which streams are terminals, so the launcher says.
        String terminals = System.getProperty("manifestlint.terminals", "");
        return new Terminal(
                new FileOutputStream(FileDescriptor.out),
                new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8),
                terminals.contains("out"),
                terminals.contains("err"),
                System.getenv(),
                Path.of("").toAbsolutePath());
    }

    /** The same surroundings, with colour always or never. */
    Terminal coloured(boolean always) {
        Map<String, String> overridden = new HashMap<>(environment);
        overridden.remove("NO_COLOR");
        overridden.put("FORCE_COLOR", always ? "1" : "0");
        return new Terminal(out, err, outIsTerminal, errIsTerminal, overridden, directory);
    }

    Palette palette() {
        String force = environment.getOrDefault("FORCE_COLOR", "");
        boolean forced = !force.isEmpty();
        boolean wanted =
                environment.getOrDefault("NO_COLOR", "").isEmpty() && !force.equals("0") && !force.equals("false");
        return wanted && (forced || (outIsTerminal && !"dumb".equals(environment.get("TERM"))))
                ? Palette.COLOUR
                : Palette.PLAIN;
    }

    /** Whether standard output may reach something that acts on what it shows: a terminal, or GitHub's log. */
    boolean outMayBeShown() {
        return outIsTerminal
                || environment.containsKey("GITHUB_ACTIONS")
                || (out instanceof FileOutputStream && hasConsole());
    }

    /** For a run without the launcher. Java 22 to 24 have a console even when the streams are redirected. */
    @SuppressWarnings("SystemConsoleNull")
    private static boolean hasConsole() {
        Console console = System.console();
        try {
            return console != null
                    && (boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException olderJava) {
            return true;
        }
    }

    /** A reader that stops listening is no failure: the run goes on to its usual exit code. */
    void print(Printing report) {
        try {
            writeTo(out, report);
        } catch (IOException e) {
            if (!ClosedPipe.caused(e)) {
                throw new UsageException("cannot write to standard output", e);
            }
        }
    }

    /** Writes to a file if one is given, else to standard output. */
    void deliver(@Nullable Path file, Printing report) {
        if (file == null) {
            print(report);
        } else {
            AtomicFiles.write(resolve(file), stream -> writeTo(stream, report));
        }
    }

    private static void writeTo(OutputStream stream, Printing report) throws IOException {
        Writer writer = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8), 1 << 16);
        report.to(writer);
        writer.flush();
    }

    /** Says something that is not part of a report. */
    void tell(String message) {
        for (String line : message.split("\n", -1)) {
            err.println(Version.NAME + ": " + TerminalEscaping.text(line));
        }
    }

    Path resolve(Path path) {
        return directory.resolve(path);
    }

    /** The user's own folder for things that can be made again. */
    Path cacheDirectory() {
        for (String variable : List.of("XDG_CACHE_HOME", "LOCALAPPDATA")) {
            if (!environment.getOrDefault(variable, "").isEmpty()) {
                return resolve(Path.of(environment.get(variable), Version.NAME));
            }
        }
        return Path.of(environment.getOrDefault("HOME", System.getProperty("user.home")), ".cache", Version.NAME);
    }
}
