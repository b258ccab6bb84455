package dev.manifestlint.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/** Makes repositories with the real git. */
final class Git {
    private Git() {}

    static void shell(Path folder, String script) throws Exception {
        ProcessBuilder builder = new ProcessBuilder(
                "sh", "-ec", "git() { command git -c user.name=t -c user.email=t@example.com \"$@\"; }; " + script);
        builder.environment().keySet().removeIf(name -> name.startsWith("GIT_"));
        Process process =
                builder.directory(folder.toFile()).redirectErrorStream(true).start();
        String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(said).isZero();
    }

    /** Makes all that is in a folder the only commit of a new repository. */
    static void start(Path folder) throws Exception {
        shell(folder, "rm -rf .git; git init -q -b main; git add -A; git commit -qm start --allow-empty");
    }
}
