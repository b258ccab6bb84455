package dev.manifestlint.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What each format says of a finding. */
class ReportsTest extends CliTest {
    private static final String TWINS = """
            { children: [ { name: "a", url: "#meta/x.cm" },
            \t/* 日本 */ { name: "a", url: "#meta/y.cm" } ] }
            """;

    @Test
    void textUnderlinesTheSpanInTerminalCells() {
        cli.write("a.cml", TWINS);
        assertThat(cli.run("check").out().lines())
                .containsSubsequence(
                        " --> a.cml:2:19",
                        "2 |     /* 日本 */ { name: \"a\", url: \"#meta/y.cm\" } ] }",
                        "  |                        ^^^",
                        " --> a.cml:1:23",
                        "Checked 1 file: 1 error.");
    }

    @Test
    void sarifHasTheRuleRegionAndALinkToEachRelatedPlace() {
        cli.write("a.cml", TWINS);
        JsonNode run = cli.run("check --format sarif").json().at("/runs/0");
        JsonNode result = run.at("/results/0");

        assertThat(run.at("/tool/driver/rules/" + result.get("ruleIndex") + "/id")
                        .asText())
                .isEqualTo("duplicate/name");
        assertThat(result.at("/locations/0/physicalLocation/region"))
                .isEqualTo(Cli.parse("{\"startLine\": 2, \"startColumn\": 19, \"endLine\": 2, \"endColumn\": 22}"));
        assertThat(result.at("/message/text").asText()).endsWith("](1).");
        assertThat(result.at("/relatedLocations/0/physicalLocation/region/startLine")
                        .asInt())
                .isEqualTo(1);
    }

    @Test
    void sarifStatesAWarningsLevelSeverityAndFix() {
        cli.write("a.cmx", cmx("'features': [ 'system-temp' ]"));
        JsonNode run = cli.run("check --format sarif").json().at("/runs/0");
        JsonNode result = run.at("/results/0");

        assertThat(result.get("level").asText()).isEqualTo("warning");
        assertThat(result.at("/fixes/0/artifactChanges/0/replacements/0/insertedContent/text")
                        .asText())
                .isEqualTo("\"isolated-temp\"");
        assertThat(run.at("/tool/driver/rules/" + result.get("ruleIndex") + "/properties/security-severity")
                        .textValue())
                .isEqualTo("6.0");
    }

    @Test
    void fingerprintsSurviveMovedLines() {
        cli.write("a.cml", BAD);
        JsonNode before = cli.run("check --format sarif").json().findValue("partialFingerprints");
        cli.write("a.cml", "// A comment.\n\n    " + BAD);
        assertThat(cli.run("check --format sarif").json().findValue("partialFingerprints"))
                .hasSize(2)
                .isEqualTo(before);
    }

    @Test
    void annotationsAreEscaped() {
        cli.write("a,b:100%.cml", "{ '5%': 1 }");
        assertThat(cli.run("check --format github").out())
                .startsWith(
                        "::error file=a%2Cb%3A100%25.cml,line=1,endLine=1,col=3,endColumn=7,title=schema/unknown-key::")
                .contains("`5%25`", "%0A")
                .hasLineCount(1);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "check",
                "check --format json",
                "check --format sarif",
                "check --format github",
                "check --diff",
                "audit",
                "audit --format markdown",
                "audit --format csv",
                "audit --format json",
                "migrate ::a.cmx"
            })
    void manifestTextCannotActOnATerminalOrALog(String command) {
        cli.onTerminal = true;
        cli.environment.put("NO_COLOR", "1");
        String hostile = "\\u001b[2J\\n::stop-commands::x ##[error] \u009b \u202e";
        cli.write(
                "::a.cmx",
                cmx("'features': [ 'system-temp', 'deprecated-shell', '" + hostile + "' ], 'dev': [ '" + hostile
                        + "' ]"));

        Cli.Result result = cli.run(command);

        assertThat(result.out()).contains("stop-commands");
        assertThat(result.out() + result.err()).doesNotContain("\033", "\u009b", "\u202e", "##[");
        assertThat(result.out().lines()).noneMatch(line -> line.strip().matches("::(?!(error|warning) file=).*"));
    }
}
