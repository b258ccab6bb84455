package dev.manifestlint.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files as people really have them. */
class OrdinaryFilesTest extends CliTest {
    private static final String TEXT = "{ // é\n  childs: [],\n  use: [ { protocol: \"a b\" } ]\n}\n";
    private static final List<String> FOUND =
            List.of("error schema/unknown-key a.cml:2", "error schema/invalid-name a.cml:3");

    @Test
    void marksAndLineEndsChangeNothing() {
        cli.write("a.cml", TEXT);
        String clean = cli.run("check").out();
        assertThat(cli.findings("")).isEqualTo(FOUND);
        for (String variant : List.of(
                "\uFEFF" + TEXT, TEXT.replace("\n", "\r\n"), TEXT.replace('\n', '\r'), TEXT.strip(), TEXT + "\n\n")) {
            cli.write("a.cml", variant);
            assertThat(cli.run("check").out()).isEqualTo(clean);
        }
    }

    @ParameterizedTest
    @CsvSource({"UTF-16, UTF-16BE", "UTF-16LE, UTF-16LE", "windows-1252, Windows-1252"})
    void anotherEncodingIsNamedAndTheRestIsChecked(String charset, String named) {
        cli.write("a.cml", TEXT.getBytes(Charset.forName(charset)));
        assertThat(cli.findings(""))
                .startsWith("error schema/encoding a.cml:1")
                .containsSequence(FOUND)
                .hasSize(3);
        assertThat(cli.run("check").out()).contains(named);
    }

    @Test
    void aByteOfAJapaneseCharacterIsNoEscape() {
        cli.write("a.cml", "{ facets: { a: \"表\" },\n childs: [] }".getBytes(Charset.forName("Shift_JIS")));
        assertThat(cli.findings(""))
                .containsExactly("error schema/encoding a.cml:1", "error schema/unknown-key a.cml:2");
    }

    @Test
    void aCodeFenceIsNamedAndTheRestIsChecked() {
        cli.write("a.cml", "```json5\n" + BAD + "```\n");
        assertThat(cli.findings("")).containsExactly("error schema/syntax a.cml:1", "error schema/unknown-key a.cml:2");
        assertThat(cli.run("check").out()).contains("Markdown code fence");
    }

    @Test
    void aLinkIsCheckedOnceUnderItsTargetsName() throws IOException {
        cli.write("a.cml", TEXT);
        Files.createSymbolicLink(cli.root.resolve("link.cml"), Path.of("a.cml"));
        Files.createSymbolicLink(cli.root.resolve("link.cmx"), Path.of("a.cml"));
        Files.createSymbolicLink(cli.root.resolve("again"), Path.of("."));
        assertThat(cli.findings("")).isEqualTo(FOUND);
        assertThat(cli.findings("again/link.cml")).isEqualTo(FOUND);
    }

    @Test
    void whatCannotBeReadSaysWhy() throws IOException {
        Files.createSymbolicLink(cli.root.resolve("loop.cml"), Path.of("loop.cml"));
        Files.createSymbolicLink(cli.root.resolve("gone.cml"), Path.of("absent"));
        cli.write("compiled.cml", new byte[] {0, 0, 0, 0, 1, 2, 0});
        assertThat(cli.run("check --format json").json().findValuesAsText("message"))
                .satisfiesExactly(
                        message -> assertThat(message).contains("binary file"),
                        message -> assertThat(message).contains("no such file"),
                        message -> assertThat(message).contains("form a loop"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"check", "check --format sarif", "check --format json", "audit --format json", "migrate a.cmx"})
    void anUnrelatedFileIsNeverQuoted(String command) {
        cli.write("keys.json", "{ \"PRIVATE\": \"PRIVATE\" }");
        cli.write("keys.txt", "PRIVATE=PRIVATE\n");
        cli.write("list.json", "[ { \"PRIVATE\": 1 } ]");
        String includes = "\"include\": [ \"keys.json\", \"keys.txt\", \"list.json\" ]";
        cli.write("a.cml", "{ " + includes + " }");
        cli.write("a.cmx", "{ " + includes + " }");
        cli.write("a.fini", "a=keys.json\na=keys.txt\n");
        cli.write(
                "a.dist_manifest",
                "[ { \"file\": \"keys.json\" }, { \"file\": \"keys.txt\" }, { \"file\": \"list.json\" } ]");

        Cli.Result result = cli.run(command);

        assertThat(result.out() + result.err()).contains("keys.txt").doesNotContain("PRIVATE");
    }
}
