package dev.manifestlint.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs every command that a page shows, in its order there, on a committed copy of the demo. */
class DocumentedCommandsTest extends CliTest {
    private static final Pattern COMMAND =
            Pattern.compile("(?:^(?:bin/)?|`)manifest-lint ([a-z-][^`\\n]*?)(?=\\s+[#>|]|`|$)", Pattern.MULTILINE);

    private static final Pattern CODE = Pattern.compile("```.*?```|`[^`]+`", Pattern.DOTALL);

    /** These run until they are stopped. The tests of the language server and of watching start them. */
    private static final Pattern ENDLESS = Pattern.compile("^lsp|--watch");

    static Stream<String> pages() {
        return DocsTest.pages().filter(page -> !commandsOn(page).isEmpty());
    }

    private static List<String> commandsOn(String page) {
        String code = CODE.matcher(new Cli(Cli.PROJECT_ROOT).read(page))
                .results()
                .map(MatchResult::group)
                .collect(Collectors.joining("\n"));
        return COMMAND.matcher(code)
                .results()
                .map(match -> match.group(1))
                .filter(ENDLESS.asPredicate().negate())
                .toList();
    }

    private static String filledIn(String command) {
        return command.replaceAll(" \\[[^]]*]", "")
                .replace("fixtures/demo", ".")
                .replaceFirst("^migrate$", "migrate FILE")
                .replace("FILE.drl", "policy.drl")
                .replaceAll(
                        "\\bFILE\\b",
                        command.startsWith("migrate") ? "uploader/meta/uploader.cmx" : "station/meta/display.cml")
                .replace("CAPABILITY", "example.weather.Readings")
                .replace("REV", "HEAD")
                .replace("A..B", "origin/main..HEAD")
                .replace("\"", "")
                .replace("'", "");
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyCommandWorks(String page) throws Exception {
        FileUtils.copyDirectory(Cli.PROJECT_ROOT.resolve("fixtures/demo").toFile(), cli.root.toFile());
        Files.copy(Cli.PROJECT_ROOT.resolve("fixtures/policy/log-sink.drl"), cli.root.resolve("policy.drl"));
        Files.createDirectories(cli.root.resolve("third_party/fuchsia-sdk/fidl"));
        cli.write("app.cml", "{}");
        Git.shell(
                cli.root,
                "rm -rf .git; git init -qb main; git add -A; git commit -qm demo; git commit -qm next --allow-empty; git branch topic; git update-ref refs/remotes/origin/main HEAD");
        for (String command : commandsOn(page)) {
            Cli.Result result = cli.run(filledIn(command));
            assertThat(result.exit()).as("%s: %s", command, result.err()).isLessThan(2);
        }
    }
}
