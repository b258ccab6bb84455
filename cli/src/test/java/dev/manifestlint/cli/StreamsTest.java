package dev.manifestlint.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StreamsTest extends CliTest {
    @ParameterizedTest
    @CsvSource({"check, 1", "check --format json, 1", "check --format sarif, 1", "audit, 0", "rules, 0"})
    void aReaderThatLeavesEarlyChangesNothing(String command, int exit) throws IOException {
        cli.write("a.cml", BAD);
        String usual = cli.run(command).err();
        Pipe pipe = Pipe.open();
        pipe.source().close();
        try (OutputStream out = Channels.newOutputStream(pipe.sink())) {
            assertThat(cli.runInto(out, command)).isEqualTo(new Cli.Result(exit, "", usual));
        }
    }

    @ParameterizedTest
    @CsvSource({"0, false, false", "0, true, false", "false, true, false", "1, false, true", "'', true, true"})
    void forceColorCanAlsoTurnColourOff(String value, boolean onTerminal, boolean coloured) {
        cli.write("a.cml", BAD);
        cli.onTerminal = onTerminal;
        cli.environment.put("FORCE_COLOR", value);
        assertThat(cli.run("check").out().contains("\033[")).isEqualTo(coloured);
    }
}
