package dev.manifestlint.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FixSafetyTest extends GitCliTest {
    private static final String OLD = cmx("'features': [ 'system-temp' ]");
    private static final String NEW = OLD.replace("system-temp", "isolated-temp");

    @Test
    void aFixSkipsWhatItMustNotChangeAndGoesOn(@TempDir Path elsewhere) throws IOException {
        Path outside = Files.writeString(elsewhere.resolve("theirs.cmx"), OLD);
        Files.createSymbolicLink(cli.root.resolve("a.cmx"), outside);
        List.of("b.cmx", "c/c.cmx", "d.cmx", "z.cmx").forEach(name -> cli.write(name, OLD));
        Files.setPosixFilePermissions(cli.root.resolve("b.cmx"), PosixFilePermissions.fromString("r--r--r--"));
        Files.setPosixFilePermissions(cli.root.resolve("c"), PosixFilePermissions.fromString("r-xr-xr-x"));
        Files.createLink(elsewhere.resolve("twin"), cli.root.resolve("d.cmx"));
        assertThat(cli.run("check --diff").out()).contains("b/z.cmx").doesNotContain("b/a.cmx");

        Cli.Result result = cli.run("check --fix --format json");

        assertThat(result.err().replace("manifest-lint: ", "").lines())
                .containsExactly(
                        "did not change a.cmx: a symbolic link leads from it to a file outside the project",
                        "did not change b.cmx: it is read-only",
                        "did not change c/c.cmx: its folder is read-only",
                        "did not change d.cmx: it has other hard links",
                        "fixed 1 finding in 1 file");
        assertThat(result.findings()).hasSize(4);
        assertThat(Stream.of("a.cmx", "b.cmx", "c/c.cmx", "d.cmx", "z.cmx").map(cli::read))
                .containsExactly(OLD, OLD, OLD, OLD, NEW);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "sub"})
    void aPatchFromASubfolderApplies(String appliedIn) throws Exception {
        String name = "sub/a \"b\".cmx";
        String before = "\uFEFF" + OLD.replace("\n  ", "\r\n\t").strip();
        cli.write(name, before);
        cli.write("sub/wide.cmx", OLD.getBytes(StandardCharsets.UTF_16));
        Cli inside = new Cli(cli.root.resolve("sub"));
        inside.environment.put("GITHUB_ACTIONS", "true");
        assertThat(inside.run("check --diff").out()).contains("wide.cmx");
        cli.write("logged.patch", inside.run("check --diff --exclude wide.cmx").out());
        inside.environment.remove("GITHUB_ACTIONS");
        Cli.Result piped = inside.run("check --diff");
        assertThat(piped.err()).contains("left sub/wide.cmx out of the patch");
        assertThat(piped.out()).isEqualTo(cli.read("logged.patch"));

        git("", "init");
        git(appliedIn, "apply", cli.root.resolve("logged.patch").toString());
        assertThat(cli.read(name)).isEqualTo(before.replace("system-temp", "isolated-temp"));
    }

    @Test
    void aPatchShowsNoEscapeCharacterToATerminal() {
        cli.write("a.cmx", OLD.replace("bin/app\" },", "bin/app\" }, // \033[2J"));
        cli.onTerminal = true;
        assertThat(cli.run("check --diff").out()).contains("\\u{1b}[2J").doesNotContain("\033");
    }
}
