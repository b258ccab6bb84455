package dev.manifestlint.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Options, exit codes and the choice of files. */
class CheckTest extends CliTest {
    @ParameterizedTest
    @CsvSource({
        "'', 0",
        "--fail-on warning, 1",
        "--fail-on note, 1",
        "--fail-on never, 0",
        "--format sarif --fail-on warning, 1",
        "--fail-on warning --ignore deprecated, 0",
        "--fail-on warning --select schema/, 0",
        "--dialect current, 1",
        "--fail-on warning --select schema deprecated a.cmx, 1",
        "'--fail-on warning --ignore schema,deprecated', 0"
    })
    void theExitCodeFollowsTheThreshold(String options, int exit) {
        cli.write("a.cmx", cmx("'features': [ 'deprecated-shell' ]"));
        assertThat(cli.run("check " + options).exit()).isEqualTo(exit);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "check absent.cml|absent.cml: no such file or directory",
                "check --include-path absent|--include-path absent: no such directory",
                "check --select schema/sintax|no rule or category is named `schema/sintax`; did you mean `schema/syntax`?",
                "check --formt sarif|unknown option `--formt`; did you mean `--format`? (see `manifest-lint check --help`)",
                "check --select|--select needs a rule or category (see `manifest-lint check --help`)",
                "chek|unknown command `chek`; did you mean `check`? (see `manifest-lint --help`)",
                "explain syntax|no rule or category is named `syntax`; did you mean `schema/syntax`?"
            })
    void badUsageIsOneLine(String arguments, String line) {
        assertThat(failure(arguments)).isEqualTo(line);
    }

    @Test
    void aFileThatDoesNotParseHidesNoOther() {
        cli.write("a.cml", "{\n  use: [\n}");
        cli.write("b.cml", "{ childs: [],\n  use: 1 }");
        assertThat(cli.findings(""))
                .containsExactly(
                        "error schema/syntax a.cml:2",
                        "error schema/unknown-key b.cml:1",
                        "error schema/wrong-type b.cml:2");
    }

    @Test
    void aWalkHonoursGitignoreButANamedFileIsChecked() {
        cli.write(".gitignore", "out/\n*.gen.cml\n");
        cli.write("src/.gitignore", "!kept.gen.cml\n");
        List.of("out/a.cml", "src/b.gen.cml", "src/kept.gen.cml").forEach(name -> cli.write(name, BAD));
        assertThat(cli.findings("src .")).containsExactly("error schema/unknown-key src/kept.gen.cml:1");
        assertThat(cli.findings("out/a.cml")).containsExactly("error schema/unknown-key out/a.cml:1");
    }

    @Test
    void pathsAreRelativeToTheGitTopLevel() {
        cli.write("src/meta/a.cml", BAD);
        Cli inside = new Cli(cli.root.resolve("src"));
        assertThat(inside.findings("")).containsExactly("error schema/unknown-key src/meta/a.cml:1");
        assertThat(inside.findings("--source-root meta")).containsExactly("error schema/unknown-key a.cml:1");
    }

    @Test
    void aFileWithAnotherNameNeedsItsFormat() {
        cli.write("a.txt", BAD);
        assertThat(cli.run("check a.txt").err()).contains("skipped a.txt", "--as");
        assertThat(cli.findings("--as cml a.txt")).containsExactly("error schema/unknown-key a.txt:1");
    }

    @Test
    void oneRunGivesAReportFileAndALog() {
        cli.write("a.cml", BAD);
        assertThat(cli.run("check --format sarif --output out/r.sarif").out())
                .isEqualTo(cli.run("check").out());
        assertThat(cli.read("out/r.sarif"))
                .isEqualTo(cli.run("check --format sarif").out());
    }

    @Test
    void aDiffChangesNothingAndAFixChangesOnlyWhatIsSafe() {
        String text = cmx("'features': [ 'system-temp', 'global-data' ]");
        cli.write("a.cmx", text);

        assertThat(cli.run("check --diff").out().lines())
                .containsExactly(
                        "--- a/a.cmx",
                        "+++ b/a.cmx",
                        "@@ -1,2 +1,2 @@",
                        " { \"program\": { \"binary\": \"bin/app\" },",
                        "-  \"sandbox\": { \"features\": [ \"system-temp\", \"global-data\" ] } }",
                        "+  \"sandbox\": { \"features\": [ \"isolated-temp\", \"global-data\" ] } }");
        assertThat(cli.read("a.cmx")).isEqualTo(text);

        Cli.Result fixed = cli.run("check --fix");
        assertThat(fixed.err()).contains("fixed 1 finding in 1 file");
        assertThat(fixed.out()).contains("`global-data`").doesNotContain("system-temp");
        assertThat(cli.read("a.cmx")).isEqualTo(text.replace("system-temp", "isolated-temp"));
    }

    @Test
    void aRepeatedKeyInYamlIsReportedButNotFixed() {
        String text = "images:\n  a//b: v1\n  a//b: v1\n";
        cli.write("zzup.yaml", text);
        assertThat(cli.findings("--fix")).containsExactly("warning duplicate/key zzup.yaml:3");
        assertThat(cli.read("zzup.yaml")).isEqualTo(text);
    }

    @Test
    void progressShowsOnlyOnATerminalAndIsCleared() {
        for (boolean onTerminal : List.of(true, false)) {
            ByteArrayOutputStream err = new ByteArrayOutputStream();
            Terminal terminal = new Terminal(
                    OutputStream.nullOutputStream(),
                    new PrintStream(err, true, StandardCharsets.UTF_8),
                    false,
                    onTerminal,
                    Map.of(),
                    cli.root);
            try (Progress progress = new Progress(terminal)) {
                progress.progress(1, 5);
                progress.show();
                progress.progress(1, 4);
            }
            assertThat(err.toString(StandardCharsets.UTF_8))
                    .isEqualTo(onTerminal ? "\r\033[KChecking: 20%\r\033[KChecking: 25%\r\033[K" : "");
        }
    }
}
