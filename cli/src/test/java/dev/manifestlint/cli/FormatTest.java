package dev.manifestlint.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class FormatTest extends CliTest {
    private static final String TIDY = """
            {
                program: {
                    runner: 'elf',
                    binary: 'bin/app',
                },
            }
            """;

    @Test
    void checkAndDiffChangeNothingAndFailUntilTheFilesAreFormatted() {
        cli.write("a.cml", GOOD);
        cli.write("b/tidy.cml", TIDY);
        cli.write("b/c.cmx", "{\"b\":1,\"a\":[]}");
        cli.write("b/meta/sandbox", "{\"b\":1}");

        assertThat(cli.run("format --check"))
                .isEqualTo(new Cli.Result(
                        1,
                        "would format a.cml\nwould format b/c.cmx\n",
                        "manifest-lint: 2 files would change, 1 already formatted\n"));
        Cli.Result patch = cli.run("format --diff a.cml");
        assertThat(patch.exit()).isEqualTo(1);
        assertThat(patch.out()).contains("--- a/a.cml", "-" + GOOD, "+        runner: 'elf',\n");
        assertThat(cli.read("a.cml")).isEqualTo(GOOD);

        assertThat(cli.run("format"))
                .isEqualTo(new Cli.Result(0, "", "manifest-lint: formatted 2 files, 1 already formatted\n"));
        assertThat(cli.read("a.cml")).isEqualTo(TIDY);
        assertThat(cli.read("b/c.cmx")).isEqualTo("{\n    \"a\": [],\n    \"b\": 1\n}\n");
        assertThat(cli.read("b/meta/sandbox")).isEqualTo("{\"b\":1}");
        assertThat(cli.run("format --check --diff").exit()).isZero();
    }

    @Test
    void aFileWithASyntaxErrorIsLeftAloneAndTheRestAreFormatted() {
        cli.write("a.cml", "{ a: 1\n  b: 2 }");
        cli.write("b.cml", GOOD);
        Cli.Result result = cli.run("format");
        assertThat(result.exit()).isEqualTo(1);
        assertThat(result.err()).containsPattern("a.cml:\\d:\\d: not formatted: it has a syntax error");
        assertThat(cli.read("a.cml")).isEqualTo("{ a: 1\n  b: 2 }");
        assertThat(cli.read("b.cml")).isEqualTo(TIDY);
    }

    @Test
    void json5InCmxIsLeftAloneAndFailsOnlyWhereTheBuildDoes() {
        cli.write("a.shard.cmx", "{ /* c */ }");
        cli.write("b.cmx", "{ /* c */ }");
        assertThat(cli.run("format a.shard.cmx").exit()).isZero();
        Cli.Result result = cli.run("format b.cmx");
        assertThat(result.exit()).isEqualTo(1);
        assertThat(result.err()).contains("it has a comment, which is not strict JSON");
        assertThat(cli.read("a.shard.cmx") + cli.read("b.cmx")).isEqualTo("{ /* c */ }{ /* c */ }");
    }

    @Test
    void excludedFilesAndOtherFormatsAreSkippedEvenIfNamed() {
        cli.write("manifest-lint.json5", "{ exclude: [ 'vendor/' ] }");
        cli.write("vendor/a.cml", GOOD);
        cli.write("a.fini", "a=b\n");
        Cli.Result result = cli.run("format vendor/a.cml a.fini");
        assertThat(result.exit()).isZero();
        assertThat(result.err()).contains("skipped a.fini: only CML and CMX");
        assertThat(cli.read("vendor/a.cml")).isEqualTo(GOOD);
        assertThat(failure("format gone.cml")).contains("no such file");
    }

    @Test
    void keepsEncodingAndLineEnds() throws IOException {
        for (String encoding : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252")) {
            String header = (encoding.startsWith("UTF") ? "\uFEFF" : "") + "// é\n";
            cli.write("a.cml", (header + GOOD).replace("\n", "\r\n").getBytes(encoding));
            assertThat(cli.run("format").exit()).isZero();
            assertThat(cli.root.resolve("a.cml"))
                    .hasBinaryContent((header + TIDY).replace("\n", "\r\n").getBytes(encoding));
        }
    }

    @Test
    void aFileThatCannotBeWrittenFailsTheRun() {
        cli.write("a.cml", GOOD);
        assertThat(cli.root.resolve("a.cml").toFile().setReadOnly()).isTrue();
        assertThat(failure("format")).contains("a.cml", "read-only");
        assertThat(cli.read("a.cml")).isEqualTo(GOOD);
    }
}
