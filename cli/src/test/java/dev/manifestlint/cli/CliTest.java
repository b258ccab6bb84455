package dev.manifestlint.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A test with an empty project to run the command line in. */
abstract class CliTest {
    static final String GOOD = "{ program: { runner: 'elf', binary: 'bin/app' } }\n";
    static final String BAD = "{ childs: [] }\n";

    Cli cli;

    @BeforeEach
    void makeProject(@TempDir Path folder) throws IOException {
        cli = new Cli(folder.toRealPath());
        Files.createDirectory(folder.resolve(".git"));
    }

    static String cmx(String sandbox) {
        return "{ \"program\": { \"binary\": \"bin/app\" },\n  \"sandbox\": { " + sandbox.replace('\'', '"') + " } }\n";
    }

    /** Returns what it printed on standard error, less the program's name. */
    String failure(String arguments) {
        Cli.Result result = cli.run(arguments);
        assertThat(result.exit()).as(result.out() + result.err()).isEqualTo(2);
        assertThat(result.out()).isEmpty();
        return result.err().replace("manifest-lint: ", "").strip();
    }
}
