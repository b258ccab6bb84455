package dev.manifestlint.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One more row in a data file, with nothing compiled again, is enough to change the findings. */
class PlatformRowTest {
    private static final String CHECK = "check --source-root . a.cml";

    @TempDir
    Path project;

    @TempDir
    Path resources;

    @Test
    void aRetiredProtocolIsOneRow() throws Exception {
        Files.writeString(project.resolve("a.cml"), "{ use: [ { protocol: 'example.Old' } ] }");
        assertThat(new Cli(project).run(CHECK).out()).doesNotContain("deprecated/protocol");
        assertThat(checkWithRow("retired.txt", "protocol example.Old\n  successor: `example.New`\n  dialects: current"))
                .contains("deprecated/protocol", "Use `example.New` instead.");
    }

    @Test
    void anSdkShardIsOneRow() throws Exception {
        Files.writeString(
                project.resolve("a.cml"), "{ include: [ 'clock/use.shard.cml' ], use: [ { protocol: 'x.Clock' } ] }");
        assertThat(new Cli(project).run(CHECK).out()).contains("schema/missing-include");
        assertThat(checkWithRow("sdk-shards.txt", "clock/use\n  adds: use protocol x.Clock\n  may-add: uses x.Clock"))
                .contains("duplicate/repeats-shard")
                .doesNotContain("schema/missing-include");
    }

    /** A table is read once in a process, so this starts another, with the longer table first on its class path. */
    private String checkWithRow(String table, String row) throws IOException, InterruptedException {
        String name = "dev/manifestlint/engine/platform/" + table;
        Path longer = resources.resolve(name);
        Files.createDirectories(longer.getParent());
        try (InputStream shipped = Main.class.getResourceAsStream("/" + name)) {
            Files.writeString(longer, new String(shipped.readAllBytes(), UTF_8) + "\n" + row);
        }
        ProcessBuilder java = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                Main.class.getName());
        java.command().addAll(List.of(CHECK.split(" ", -1)));
        java.environment().put("CLASSPATH", resources + File.pathSeparator + System.getProperty("java.class.path"));
        Process process =
                java.directory(project.toFile()).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }
}
