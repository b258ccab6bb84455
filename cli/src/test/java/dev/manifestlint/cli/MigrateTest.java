package dev.manifestlint.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class MigrateTest extends CliTest {
    /** Also holds the result to today's language. */
    private String migrate(String file) {
        assertThat(cli.run("migrate " + file + " --output out/new.cml").exit()).isZero();
        assertThat(cli.findings("--dialect current out/new.cml")).noneMatch(finding -> finding.startsWith("error"));
        return cli.read("out/new.cml");
    }

    @Test
    void servicesAndFeaturesBecomeUsesThatTheParentMustOffer() {
        cli.write("a.cmx", cmx("'services': [ 'x.P' ], 'features': [ 'isolated-temp' ], 'dev': [ 'class/input' ]"));
        assertThat(migrate("a.cmx"))
                .contains(
                        "runner: \"elf\"",
                        "binary: \"bin/app\"",
                        "\"x.P\"",
                        "storage: \"tmp\"",
                        "path: \"/dev/class/input\"")
                .containsSubsequence("must", "offer", "x.P")
                .doesNotContain("TODO");
    }

    @Test
    void whatHasNoEquivalentIsInAComment() {
        cli.write(
                "a.cmx",
                cmx("'features': [ 'deprecated-shell' ], 'servces': [ 'x.Misplaced' ]")
                        .replaceFirst("\\{", "{ \"include\": [ \"gone.shard.cmx\" ],"));
        assertThat(migrate("a.cmx")
                        .lines()
                        .filter(line -> line.strip().startsWith("//"))
                        .collect(Collectors.joining()))
                .contains("TODO", "deprecated-shell", "x.Misplaced", "gone.shard.cmx");
    }

    @Test
    void takesPackageMetadata() {
        cli.write("p/meta/sandbox", "{ \"features\": [ \"system-temp\" ] }");
        assertThat(migrate("p/meta/sandbox")).contains("storage: \"tmp\"");
    }

    @Test
    void overwritesNothingAndRefusesWhatItCannotRead() {
        cli.write("a.cmx", cmx(""));
        cli.write("a.cml", BAD);
        assertThat(failure("migrate a.cmx --output a.cml")).contains("overwrites nothing");
        assertThat(cli.read("a.cml")).isEqualTo(BAD);

        cli.write("a.cmx", "{");
        Cli.Result result = cli.run("migrate a.cmx");
        assertThat(result.exit() + result.out()).isEqualTo("1");
        assertThat(result.err()).contains("a.cmx:1:1");
    }
}
