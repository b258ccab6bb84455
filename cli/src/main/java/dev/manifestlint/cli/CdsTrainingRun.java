package dev.manifestlint.cli;

import dev.manifestlint.engine.rule.RuleBook;
import dev.manifestlint.engine.rule.WarmUp;
import dev.manifestlint.engine.vfs.git.ScratchRepository;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.io.FileUtils;
import org.apache.commons.io.IOUtils;

/** A typical run, from which the launcher learns which classes to put in its class-data archive. */
public final class CdsTrainingRun {
    private CdsTrainingRun() {}

    public static void main(String[] arguments) throws IOException {
        Map<String, String> project = readProject();
        Path root = Files.createTempDirectory("manifest-lint");
        try {
            Files.createDirectory(root.resolve("meta"));
            ScratchRepository.create(root, project);
            for (Map.Entry<String, String> file : project.entrySet()) {
                Files.writeString(root.resolve(file.getKey()), file.getValue());
            }
            train(root);
        } finally {
            FileUtils.deleteDirectory(root.toFile());
        }
    }

    /** The texts by path. In the resource, a line {@code >>> PATH} starts each file. */
    private static Map<String, String> readProject() throws IOException {
        String text = IOUtils.resourceToString("/dev/manifestlint/cli/training-project.txt", StandardCharsets.UTF_8);
        return Arrays.stream(text.split("(?m)^>>> ", -1))
                .skip(1)
                .map(file -> file.split("\n", 2))
                .collect(Collectors.toMap(pathAndText -> pathAndText[0], pathAndText -> pathAndText[1]));
    }

    private static void train(Path root) throws IOException {
        RuleBook rules = new RuleBook();
        WarmUp.start();
        run(root, rules, Subcommand.FINDINGS, "check", "meta/app.cml");
        rules.preloadAll();
        for (String format : List.of("sarif", "json")) {
            run(root, rules, Subcommand.FINDINGS, "check", "--format", format, "--output", "report");
        }
        Files.writeString(root.resolve("meta/realm.cml"), "// Edited.", StandardOpenOption.APPEND);
        run(root, rules, Subcommand.CLEAN, "check", "--since", "HEAD", "--no-untracked");
        run(root, rules, Subcommand.CLEAN, "check", "--staged", "--since", "HEAD");
    }

    /** A command that fails early would leave most of its classes out of the archive, so its exit code is checked. */
    static void run(Path root, RuleBook rules, int expected, String... arguments) {
        Terminal terminal = new Terminal(
                OutputStream.nullOutputStream(),
                System.err,
                false,
                false,
                Terminal.ofProcess().environment(),
                root);
        int status = Main.run(arguments, terminal, rules);
        if (status != expected) {
            throw new IllegalStateException(
                    "`" + String.join(" ", arguments) + "` exited with " + status + " instead of " + expected);
        }
    }
}
