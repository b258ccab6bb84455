package dev.manifestlint.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutputGuardTest extends CliTest {
    @BeforeEach
    void writeProject() throws IOException {
        cli.write("a.cml", "{ include: [ 'part.json5' ] }");
        cli.write("part.json5", "{}");
        cli.write("other/b.cml", GOOD);
        cli.write("empty.cml", "");
        cli.write("plain.txt", GOOD);
        cli.write("BUILD.gn", "# Nothing yet.");
        cli.write("manifest-lint.json5", "{ baseline: 'accepted.json' }");
        cli.run("check --write-baseline accepted.json");
        cli.run("audit --format json -o audit.json");
        Files.createSymbolicLink(cli.root.resolve("link.txt"), Path.of("other/b.cml"));
    }

    @ParameterizedTest
    @CsvSource({
        "check -o, a.cml, a manifest",
        "check a.cml -o, other/b.cml, a manifest",
        "check a.cml --format sarif --output, other/../a.cml, a manifest",
        "check a.cml -o, link.txt, a manifest",
        "check --write-baseline, empty.cml, a manifest",
        "audit -o, a.cml, a manifest",
        "graph a.cml -o, a.cml, a manifest",
        "check -o, manifest-lint.json5, one of the project's own files",
        "check -o, BUILD.gn, one of the project's own files",
        "check --as cml plain.txt -o, plain.txt, a file that this run reads",
        "check a.cml -o, part.json5, a file that this run reads",
        "graph a.cml -o, part.json5, a file that this run reads",
        "check -o, accepted.json, a file that this run reads",
        "audit --compare audit.json -o, audit.json, a file that this run reads"
    })
    void noOutputReplacesAnInput(String command, String file, String what) {
        String before = cli.read(file);
        assertThat(failure(command + " " + file)).endsWith(file + " would replace " + what + "; name another file");
        assertThat(cli.read(file)).isEqualTo(before);
    }

    @Test
    void twoOutputsCannotShareAFile() {
        assertThat(failure("check -o new.json --write-baseline ./new.json")).contains("name the same file");
        assertThat(cli.root.resolve("new.json")).doesNotExist();
    }

    @Test
    void anEarlierReportOrBaselineIsReplaced() {
        assertThat(cli.run("check other --format text -o audit.json").exit()).isZero();
        assertThat(cli.read("audit.json")).isEqualTo("Checked 1 file: no findings.\n");
        assertThat(cli.run("check --baseline accepted.json --write-baseline accepted.json")
                        .exit())
                .isZero();
    }
}
