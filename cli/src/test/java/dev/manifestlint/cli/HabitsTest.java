package dev.manifestlint.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What users of other linters expect, and what keeps a first report readable. */
class HabitsTest extends CliTest {
    private static final String NOTE =
            "{ \"program\": { \"binary\": \"b\" }, \"sandbox\": { \"features\": [ \"root-ssl-certificates\", \"hub\" ] } }";

    @BeforeEach
    void writeAnErrorAndAWarning() {
        cli.write("bad.cml", "{ childs: [] }");
        cli.write(
                "old.cml",
                "{ environments: [ { name: 'e', extend: 'realm' } ], collections: [ { name: 'c', durability: 'transient', environment: '#e' } ] }");
    }

    private Cli.Result withInput(byte[] input, String arguments) {
        InputStream usual = System.in;
        System.setIn(new ByteArrayInputStream(input));
        try {
            return cli.run(arguments);
        } finally {
            System.setIn(usual);
        }
    }

    @Test
    void aConciseReportHasOneLineForEachFindingAndNothingElse() {
        cli.write("bad.cml", "{ 'two\\nlines': [] }");
        Cli.Result result = cli.run("check --format concise");
        assertThat(result.out().lines())
                .hasSize(2)
                .allMatch(line -> line.matches("(bad|old)\\.cml:1:\\d+: (error|warning)\\[[a-z/-]+]: .+"));
        assertThat(result.err()).contains("Checked 2 files");
    }

    @Test
    void statisticsTakeThePlaceOfTheFindings() {
        assertThat(cli.run("check --statistics").out())
                .startsWith("1  error    schema/unknown-key\n1  warning  ")
                .doesNotContain("-->");
        Cli.Result json = cli.run("check --statistics --format json");
        assertThat(json.findings()).hasSize(2);
        assertThat(json.err()).contains("1  error    schema/unknown-key");
    }

    @Test
    void aQuietRunSaysOnlyWhatFails() {
        assertThat(cli.run("check --quiet").out()).contains("bad.cml").doesNotContain("old.cml", "Checked");
        assertThat(cli.run("check -q old.cml")).isEqualTo(new Cli.Result(0, "", ""));
        assertThat(cli.run("check -q --fail-on warning old.cml").out()).contains("old.cml");
    }

    @Test
    void theColourOptionBeatsTheEnvironment() {
        cli.environment.put("NO_COLOR", "1");
        assertThat(cli.run("check --color always").out()).contains("\033[31merror");
        cli.environment.remove("NO_COLOR");
        cli.environment.put("FORCE_COLOR", "1");
        assertThat(cli.run("check --color never").out()).doesNotContain("\033");
        assertThat(cli.run("check --color auto").out()).contains("\033");
    }

    @Test
    void excludesAddToTheConfigurations() {
        cli.write("manifest-lint.json5", "{ exclude: [ 'old.cml' ] }");
        assertThat(cli.run("check --exclude ./bad.*").out())
                .isEqualTo("Checked 0 files (2 more excluded): no findings.\n");
    }

    @Test
    void helpIsACommand() {
        assertThat(cli.run("help")).isEqualTo(cli.run("--help"));
        assertThat(cli.run("help audit")).isEqualTo(cli.run("audit --help"));
        assertThat(cli.run("help chek"))
                .matches(result -> result.exit() == 2 && result.err().contains("did you mean `check`"));
    }

    @ParameterizedTest
    @CsvSource({
        "check -o r.sarif, sarif-schema", "check -o r.SARIF.json, sarif-schema", "check -o r.json, silenced",
                "check -o r.txt, -->",
        "check --format text -o r.json, -->", "audit -o r.html, <html", "audit -o r.csv, 'component,'",
                "audit -o r.md, '# '",
        "audit -o r.json, \"requests\"", "graph old.cml -o r.dot, digraph"
    })
    void theOutputsExtensionGivesItsFormat(String command, String mark) {
        cli.run(command);
        assertThat(cli.read(command.substring(command.lastIndexOf(' ') + 1))).contains(mark);
    }

    @Test
    void standardInputIsJudgedInItsProjectAndTheFileIsLeftAlone() {
        cli.write("realm.cml", "{ children: [ { name: 'app', url: '#meta/app.cm' } ] }");
        byte[] text = "{ use: [ { protocol: 'x.Time' } ] }".getBytes(StandardCharsets.UTF_8);
        assertThat(withInput(text, "check - --stdin-filename meta/app.cml --format json")
                        .findings())
                .containsExactly("error routing/not-offered realm.cml:1");
        assertThat(cli.root.resolve("meta")).doesNotExist();
        assertThat(withInput(text, "check -").err()).contains("--stdin-filename");
        assertThat(withInput(text, "check - --stdin-filename bad.cml --fix").exit())
                .isEqualTo(2);
    }

    @Test
    void namesFromAHookNeedNoSeparator() {
        cli.write("-x.cml", "{ uses: [] }");
        cli.write("manifest-lint.json5", "{}");
        Cli.Result result = cli.run("check --format json -x.cml manifest-lint.json5");
        assertThat(result.findings()).containsExactly("error schema/unknown-key -x.cml:1");
        assertThat(result.err()).isEmpty();
    }

    @Test
    void moreThanFiveNotesOfARuleAreFoldedUnlessItIsSelected() {
        IntStream.range(0, 5).forEach(i -> cli.write(i + ".cmx", NOTE));
        assertThat(cli.run("check").out()).contains("4.cmx").doesNotContain("not shown", "--since");
        IntStream.range(5, 12).forEach(i -> cli.write(i + ".cmx", NOTE));
        assertThat(cli.run("check").out())
                .doesNotContain("4.cmx")
                .contains(
                        "note[rights/privileged-request]: 12 notes are not shown",
                        "12  note     rights/privileged-request",
                        "--since HEAD");
        assertThat(cli.run("check --select rights/privileged-request").out()).contains("4.cmx");
    }
}
