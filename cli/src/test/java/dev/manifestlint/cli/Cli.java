package dev.manifestlint.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.manifestlint.engine.base.Tables;
import dev.manifestlint.engine.rule.RuleBook;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Runs the command line in this process, in a folder of its own. */
final class Cli {
    static final Path PROJECT_ROOT =
            Path.of(System.getProperty("project.root", "..")).toAbsolutePath();
    private static final RuleBook RULES = new RuleBook().preloadAll();
    private static final ObjectMapper JSON = new ObjectMapper();

    record Result(int exit, String out, String err) {
        JsonNode json() {
            return parse(out);
        }

        /** Each finding of a JSON report as "level rule path:line". */
        List<String> findings() {
            List<String> findings = new ArrayList<>();
            json().get("findings")
                    .forEach(each -> findings.add(each.get("level").asText() + " "
                            + each.get("rule").asText() + " " + each.get("path").asText() + ":" + each.get("line")));
            return findings;
        }
    }

    final Path root;
    final Map<String, String> environment = new HashMap<>();
    boolean onTerminal;

    Cli(Path root) {
        this.root = root;
        environment.put("XDG_CACHE_HOME", root.resolve(".cache").toString());
    }

    static JsonNode parse(String json) {
        try {
            return JSON.readTree(json);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The arguments are separated by spaces. */
    Result run(String arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Result result = runInto(out, arguments);
        return new Result(result.exit(), out.toString(StandardCharsets.UTF_8), result.err());
    }

    Result runInto(OutputStream out, String arguments) {
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Terminal terminal = new Terminal(
                out, new PrintStream(err, true, StandardCharsets.UTF_8), onTerminal, onTerminal, environment, root);
        int exit = Main.run(Tables.words(arguments).toArray(String[]::new), terminal, RULES);
        return new Result(exit, "", err.toString(StandardCharsets.UTF_8));
    }

    List<String> findings(String arguments) {
        Result result = run("check --format json " + arguments);
        assertThat(result.exit()).as(result.err()).isLessThan(2);
        return result.findings();
    }

    void write(String path, String text) {
        write(path, text.getBytes(StandardCharsets.UTF_8));
    }

    void write(String path, byte[] bytes) {
        try {
            Files.createDirectories(root.resolve(path).getParent());
            Files.write(root.resolve(path), bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    String read(String path) {
        try {
            return Files.readString(root.resolve(path));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A folder under the build directory, for tests that JUnit does not hand one to. */
    static Cli inScratchFolder() {
        try {
            Path folder = Files.createTempDirectory(
                    Files.createDirectories(Path.of("target/scratch").toAbsolutePath()), "cli");
            Files.createDirectory(folder.resolve(".git"));
            return new Cli(folder);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
