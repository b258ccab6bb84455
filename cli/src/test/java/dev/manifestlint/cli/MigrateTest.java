package dev.manifestlint.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The options and exit codes of {@code migrate}. */
class MigrateTest extends CliTest {
    @ParameterizedTest
    @ValueSource(strings = {"a.cmx", "p/meta/sandbox"})
    void writesToOutputWhatItWouldPrint(String file) {
        cli.write(file, file.endsWith(".cmx") ? cmx("") : "{}");
        assertThat(cli.run("migrate " + file + " --output out/new.cml").exit()).isZero();
        assertThat(cli.read("out/new.cml"))
                .contains("program")
                .isEqualTo(cli.run("migrate " + file).out());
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
