package dev.manifestlint.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CustomRulesTest extends CliTest {
    @Test
    void theDocumentedExampleRunsOnlyWhenAskedForAndIsCompiledOnce() throws IOException {
        cli.write("policy.drl", Files.readString(Cli.PROJECT_ROOT.resolve("fixtures/policy/log-sink.drl")));
        cli.write("silent.cml", GOOD);
        cli.write("logs.cml", GOOD.replaceFirst("\\{", "{ use: [ { protocol: 'fuchsia.logger.LogSink' } ],"));
        cli.write("sdk.cml", GOOD.replaceFirst("\\{", "{ include: [ 'syslog/client.shard.cml' ],"));
        cli.write("excused.cml", "// manifest-lint: ignore policy/log-sink -- starts before the logger\n" + GOOD);
        cli.write("realm.cml", "{}");

        assertThat(cli.findings("")).isEmpty();
        assertThat(cli.findings("--rules policy.drl")).containsExactly("error policy/log-sink silent.cml:1");

        File[] cached = cli.root.resolve(".cache/manifest-lint/rules").toFile().listFiles();
        assertThat(cached).hasSize(1);
        assertThat(cached[0].setLastModified(1000)).isTrue();
        assertThat(cli.run("check --rules policy.drl --format sarif").out()).contains("Its logs would be lost.");
        assertThat(cli.run("explain policy/log-sink --rules policy.drl").out()).contains("Its logs would be lost.");
        assertThat(cached[0].lastModified()).isEqualTo(1000);
    }

    @Test
    void aRuleSeesALargePackageWhole() {
        cli.write("p.drl", """
            rule "policy/licence" when
                $m: Manifest(format == Format.FINI)
                not PackageEntry(manifest == $m, destination == "LICENSE")
            then report.at($m.span(), "No licence."); end
            """);
        String entries =
                IntStream.range(0, 3000).mapToObj(n -> "data/" + n + "=a\n").collect(Collectors.joining());
        cli.write("with.fini", entries + "LICENSE=a\n");
        cli.write("without.fini", entries);
        assertThat(cli.findings("--rules p.drl")).containsExactly("warning policy/licence without.fini:1");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Use(nmae == 1)|report.at($u.span(), $u.name());|4|nmae",
                "Usage()|report.at($u.span(), $u.name());|4|Usage",
                "Use(name == )|report.at($u.span(), $u.name());|4|)",
                "Use()|report.at($u.spam(), $u.name());|6|spam"
            })
    void aCompileErrorHasItsLine(String condition, String consequence, int line, String culprit) {
        cli.write(
                "p.drl",
                "// A policy.\nrule \"policy/a\"\nwhen\n    $u: " + condition + "\nthen\n    " + consequence
                        + "\nend\n");
        assertThat(failure("check --rules p.drl"))
                .startsWith("p.drl:" + line + ": ")
                .contains(culprit);
    }

    @Test
    void aTypeErrorIsPlacedAndExplained() {
        cli.write("p.drl", """
        rule "policy/a" when
            $u: Use(name != "nmae") // Not nmae.
            Use(manifest == $u.manifest,
                nmae == "x")
        then end
        rule "policy/b" when $u: Use() then
            report.at($u.span(), "Fine.");
            report.at($u.name(), "No span.");
        end
        rule "policy/c" when $u: Use(span != null,
            span == Format.CML) then end
        rule "policy/d" when $u: Use() then
            if ($u.name().isEmpty()) {
                int length = $u.name();
            }
        end
        rule "policy/e" when $u: Use() then
            report.at($u.span(), "Fine.");
            report.at($u.span(), "Unfinished.")
            report.at($u.span(), "Fine.");
        end
        """);
        assertThat(failure("check --rules p.drl").lines())
                .containsExactly(
                        "p.drl:4: `Use` has no field `nmae`. Did you mean `name`?",
                        "p.drl:8: `Report.at` takes (Span, String, Object...), and is given (String, String).",
                        "p.drl:11: A value of type `Span` cannot be compared with one of type `Format`.",
                        "p.drl:14: A value of type `int` is needed here, and this is of type `String`.",
                        "p.drl:19: This is not valid Java before \"report\". Is a `;` missing?");
    }

    @Test
    void aCrashNamesTheRuleAndTheFileAndCostsNothingElse() {
        cli.write("p.drl", """
                rule "policy/in-condition" when $u: Use(name.charAt(3) == 'x') then end
                rule "policy/in-consequence" when $u: Use() then report.at($u.span(), $u.name().substring(3)); end
                rule "policy/sound" when $u: Use() then report.at($u.span(), "A use."); end
                """);
        cli.write("a.cml", "{ use: [ { protocol: 'a' } ], childs: [] }");
        cli.write("b.cml", "{ use: [ { protocol: 'longer' } ] }");

        Cli.Result result = cli.run("check --rules p.drl --format json");

        assertThat(result.exit()).isEqualTo(2);
        assertThat(result.err())
                .contains("rule policy/in-condition crashed on a.cml", "rule policy/in-consequence crashed on a.cml")
                .hasLineCount(2);
        assertThat(result.findings())
                .containsExactly(
                        "warning policy/sound a.cml:1",
                        "error schema/unknown-key a.cml:1",
                        "warning policy/in-consequence b.cml:1",
                        "warning policy/sound b.cml:1");
    }
}
