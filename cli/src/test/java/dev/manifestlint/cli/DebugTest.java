package dev.manifestlint.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class DebugTest extends CliTest {
    private static final String CRASHING =
            "rule \"policy/crash\" when Manifest() then throw new IllegalStateException(\"planted\"); end";

    @Test
    void timesEachPhaseAndRuleSetAndLeavesTheReportAsItIs() {
        cli.write("app.cml", "{ use: [ { protocol: 'x.Time' } ] }");
        cli.write("realm.cml", "{ children: [ { name: 'app', url: '#meta/app.cm' } ] }");
        Cli.Result plain = cli.run("check");
        Cli.Result debugged = cli.run("check --debug");
        assertThat(plain.err()).isEmpty();
        assertThat(debugged.out()).isEqualTo(plain.out());
        assertThat(debugged.exit()).isEqualTo(1);
        assertThat(debugged.err())
                .containsPattern("\\d+ ms  finding files")
                .contains(
                        "planning",
                        "reading",
                        "running the rules of cml",
                        "running the rules of routes",
                        "the whole command");
        assertThat(cli.run("who --debug x.Time").err()).contains("running the rules of routes");
    }

    @Test
    void aCrashSaysHowToGetItsStackTrace() {
        cli.write("app.cml", "{}");
        cli.write("policy.drl", CRASHING);
        Cli.Result plain = cli.run("check --rules policy.drl");
        assertThat(plain.exit()).isEqualTo(2);
        assertThat(plain.err()).contains("planted", "--debug").doesNotContain("    at ");
        assertThat(cli.run("check --rules policy.drl --debug").err()).contains("planted", "    at dev.manifestlint.");
    }

    @Test
    void anErrorThatEndsTheRunGetsItsStackTraceToo() {
        Cli.Result result = cli.run("check --debug absent.cml");
        assertThat(result.exit()).isEqualTo(2);
        assertThat(result.err())
                .contains("    at dev.manifestlint.")
                .endsWith("absent.cml: no such file or directory\n");
    }
}
