package dev.manifestlint.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.manifestlint.engine.rule.CustomRules;
import dev.manifestlint.engine.rule.RuleBook;
import dev.manifestlint.engine.vfs.DiskTree;
import java.io.BufferedReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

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
    void soDoesACrashInTheLanguageServer() throws Exception {
        cli.write("policy.drl", CRASHING);
        RuleBook rules = new RuleBook()
                .with(List.of(CustomRules.load(
                        new DiskTree(), cli.root.resolve("policy.drl"), "policy.drl", cli.root.resolve(".cache"))));
        assertThat(serverErrors(rules, false)).contains("planted", "--debug").doesNotContain("    at ");
        assertThat(serverErrors(rules, true)).contains("planted", "    at dev.manifestlint.");
    }

    @Test
    void aCrashAtTheBaseRevisionKeepsItsCause() throws Exception {
        cli.write("app.cml", "{ children: [ { name: 'a', url: '#meta/a.cm' } ] }");
        cli.write("policy.drl", CRASHING.replace("Manifest()", "Child()"));
        Git.start(cli.root);
        cli.write("app.cml", "{ uses: [] }");
        Cli.Result result = cli.run("check --since HEAD --rules policy.drl --debug");
        assertThat(result.exit()).isEqualTo(2);
        assertThat(result.err())
                .contains("cannot tell which findings are old", "Caused by: java.lang.IllegalStateException: planted");
    }

    private String serverErrors(RuleBook rules, boolean debug) throws Exception {
        try (LspClient editor = new LspClient(cli.root, rules, debug)) {
            editor.start(LspClient.MODERN);
            editor.type("app.cml", "{}");
            editor.await(message -> message.at("/params/message").asText().contains("planted"));
            return editor.standardError();
        }
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    @Timeout(120)
    void aRunThatASignalEndsStillPrintsItsTimes() throws Exception {
        cli.write("app.cml", "{}");
        Process watch = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "check",
                        "--watch",
                        "--debug")
                .directory(cli.root.toFile())
                .redirectErrorStream(true)
                .start();
        try (BufferedReader output = watch.inputReader(StandardCharsets.UTF_8)) {
            assertThat(output.lines().anyMatch(line -> line.contains("watching for changes")))
                    .isTrue();
            // Process.destroy would close the stream too.
            watch.toHandle().destroy();
            assertThat(output.lines()).anyMatch(line -> line.endsWith("the whole command"));
        } finally {
            watch.destroyForcibly();
        }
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
