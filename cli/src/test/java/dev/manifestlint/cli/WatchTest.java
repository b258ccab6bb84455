package dev.manifestlint.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WatchTest {
    @TempDir
    Path folder;

    @Test
    void reportsAgainAfterEachChange() throws Exception {
        Cli cli = new Cli(folder.toRealPath());
        cli.write("a.cml", "{ x: 1 }");
        BlockingQueue<String> reports = new LinkedBlockingQueue<>();
        OutputStream out = new ByteArrayOutputStream() {
            @Override
            public void flush() {
                reports.add(toString(StandardCharsets.UTF_8));
                reset();
            }
        };
        FutureTask<Cli.Result> run = new FutureTask<>(() -> cli.runInto(out, "check --watch --source-root ."));
        Thread thread = new Thread(run);
        thread.start();
        try {
            assertThat(reports.poll(60, TimeUnit.SECONDS)).contains("`x`");
            // The same size and time as before.
            FileTime time = Files.getLastModifiedTime(folder.resolve("a.cml"));
            cli.write("a.cml", "{ y: 1 }");
            Files.setLastModifiedTime(
                    folder.resolve("a.cml"),
                    time.toMillis() > System.currentTimeMillis() - 1000 ? time : FileTime.from(Instant.now()));
            awaitReport(reports, "`y`");
            cli.write("deep/er/b.cml", "{ z: 1 }");
            awaitReport(reports, "`z`");
            cli.write("manifest-lint.json5", "{ rules: { schema: 'off' } }");
            awaitReport(reports, "no findings");
        } finally {
            thread.interrupt();
        }
        assertThat(run.get().exit()).isZero();
    }

    private static void awaitReport(BlockingQueue<String> reports, String piece) throws InterruptedException {
        String report;
        do {
            report = reports.poll(60, TimeUnit.SECONDS);
            assertThat(report).as(piece).isNotNull();
        } while (!report.contains(piece));
    }

    @Test
    void refusesWhatCannotBeRepeated() {
        Cli cli = new Cli(folder);
        assertThat(cli.run("check --watch --fix").err()).contains("cannot be combined");
        assertThat(cli.run("check --watch absent.cml").exit()).isEqualTo(2);
    }
}
