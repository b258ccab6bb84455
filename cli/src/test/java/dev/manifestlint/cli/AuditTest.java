package dev.manifestlint.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The options, exit codes and output of {@code audit}. */
class AuditTest extends CliTest {
    @BeforeEach
    void writeProject() {
        cli.write("lib/shell.shard.cmx", "{ \"sandbox\": { \"features\": [ \"deprecated-shell\" ] } }");
        cli.write("lib/tools.shard.cmx", "{ \"include\": [ \"lib/shell.shard.cmx\" ] }");
        cli.write("src/a/indirect.cmx", cmx("").replaceFirst("\\{", "{ \"include\": [ \"lib/tools.shard.cmx\" ],"));
        cli.write("src/b/direct.cmx", cmx("'features': [ 'deprecated-shell' ], 'dev': [ 'class/input' ]"));
        cli.write("src/b/plain.cmx", cmx("'services': [ 'x.P' ]"));
        cli.write("src/b/modern.cml", GOOD);
    }

    private JsonNode audit(String options) {
        return cli.run("audit --format json " + options).json();
    }

    @Test
    void jsonHasTheTotalsSourcesAndBlockers() {
        JsonNode audit = audit("");
        assertThat(audit.at("/deprecatedFeatures/0/components").asInt()).isEqualTo(2);
        assertThat(audit.at("/requests/0/sources/0/includedVia/0/path").asText())
                .isEqualTo("src/a/indirect.cmx");
        assertThat(audit.at("/components/1/migrationBlockers")).isNotEmpty();
        assertThat(audit.at("/components/3/migrationBlockers").toString()).isEqualTo("[]");
    }

    @Test
    void allowlistAddsItsVerdictsToTheJson() {
        cli.write("lists/deprecated_shell_allowlist.txt", "fuchsia-pkg://example.com/direct#meta/direct.cmx\ngone\n");
        JsonNode audit = audit("--allowlist lists");
        assertThat(audit.get("requests").findValuesAsText("allowListed")).containsExactly("false", "true");
        assertThat(audit.get("unneededAllowListEntries").findValuesAsText("line"))
                .containsExactly("2");
    }

    @Test
    void listsAcceptedUsesWithTheirReasons() {
        cli.run("check --write-baseline base.json lib");
        cli.write(
                "manifest-lint.json5",
                "{ baseline: 'base.json', ignore: [ { paths: 'src/b', rules: 'deprecated', reason: 'Until May.' } ] }");
        assertThat(cli.findings("--select deprecated")).isEmpty();
        assertThat(audit("").findValuesAsText("silencedBy")).containsExactly("baseline", "configuration");
        assertThat(cli.run("audit").out()).contains("configuration: Until May.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"text", "markdown", "csv", "json", "html"})
    void whatCannotBeReadComesBeforeTheRequests(String format) {
        cli.write("broken.cmx", "{ \"sandbox\": ");
        Cli.Result result = cli.run("audit --format " + format);
        assertThat(result.out().indexOf("broken.cmx")).isBetween(0, result.out().indexOf("deprecated-shell"));
        assertThat(result.err()).contains("incomplete");
    }

    @Test
    void aComparisonFailsOnlyOnWhatIsNewOrHidden() {
        cli.run("audit --format json --output earlier.json");
        String gate = "audit --compare earlier.json --fail-on-new";
        cli.write("src/b/direct.cmx", cmx(""));
        assertThat(cli.run(gate).exit()).isZero();

        cli.write("src/b/plain.cmx", cmx("'features': [ 'deprecated-misc-storage' ]"));
        assertThat(cli.run(gate).exit()).isEqualTo(1);
        JsonNode audit = audit("--compare earlier.json");
        assertThat(audit.get("added").findValuesAsText("name")).containsExactly("deprecated-misc-storage");
        assertThat(audit.get("removed").findValuesAsText("component")).containsExactly("src/b/direct.cmx");

        cli.write("src/b/plain.cmx", "{");
        assertThat(cli.run(gate).exit()).isEqualTo(1);
        assertThat(failure("audit --fail-on-new")).isEqualTo("--fail-on-new needs --compare");
    }

    @Test
    void aSpreadsheetOrSummaryGetsOnlyText() {
        cli.write("=a.cmx", cmx("'dev': [ '=1+1', 'a;@b', '[x](y)|<b>' ]"));
        assertThat(cli.run("audit --format csv ./=a.cmx").out())
                .contains("'=a.cmx,cmx,dev,'=1+1,", ",a;'@b,")
                .hasLineCount(4);
        assertThat(cli.run("audit --format markdown").out()).contains("| \\[x\\](y)\\|&lt;b> |");
    }

    private Cli.Result gate() {
        return cli.run("audit --compare earlier.json --fail-on-new");
    }

    @Test
    void aPrivilegeOfAProgramIsListedAndHeld() {
        cli.run("audit --output earlier.json");
        cli.write("src/b/modern.cml", "{ program: { runner: 'elf', binary: 'bin/a', main_process_critical: 'true' } }");
        assertThat(gate().exit()).isOne();
        assertThat(gate().out()).contains("Privileges of CML programs", "main_process_critical");
        cli.write("earlier.json", cli.read("earlier.json").replace("\"categories\"", "\"unknown\""));
        assertThat(gate().exit())
                .as("an audit from a release that did not count them")
                .isZero();
    }

    @Test
    void onlyWhatBothAuditsCouldSeeIsRemoved() {
        cli.run("audit --output earlier.json");
        JsonNode oneFolder = audit("src/b --compare earlier.json");
        assertThat(oneFolder.get("removed")).isEmpty();
        assertThat(oneFolder.get("notCompared").asInt()).isOne();
        assertThat(audit("--exclude src/a --compare earlier.json").get("removed"))
                .isEmpty();
        cli.write("lib/shell.shard.cmx", "{ ]");
        assertThat(audit("--compare earlier.json").get("removed")).isEmpty();
        cli.write("lib/shell.shard.cmx", "{}");
        assertThat(audit("--compare earlier.json").get("removed").findValuesAsText("component"))
                .containsExactly("src/a/indirect.cmx");
    }

    @ParameterizedTest
    @ValueSource(strings = {"exclude", "fragments"})
    void theGateFailsOnWhatTheConfigurationNewlyKeepsOut(String key) {
        cli.run("audit --output earlier.json");
        cli.write("vendor/new.cml", "{ program: { runner: 'elf', binary: 'bin/a', main_process_critical: 'true' } }");
        cli.write("manifest-lint.json5", "{ " + key + ": [ 'vendor/*.cml' ] }");
        assertThat(gate().exit()).isOne();
        assertThat(gate().err()).contains("the configuration now keeps out vendor/new.cml");
        cli.run("audit --output earlier.json");
        assertThat(gate().exit()).isZero();
    }

    @Test
    void theGateFailsOnAnEditToAFileThatWasAlreadyUnreadable() {
        cli.write("broken.cmx", "{ ]");
        cli.run("audit --output earlier.json");
        assertThat(gate().exit()).isZero();
        cli.write("broken.cmx", "{ ] \"deprecated-shell\"");
        assertThat(gate().exit()).isOne();
        assertThat(gate().err()).contains("cannot be read of broken.cmx");
    }
}
