package dev.manifestlint.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.manifestlint.engine.base.Version;
import java.lang.reflect.Method;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Keeps the manual true. */
class DocsTest {
    private static final Cli REPOSITORY = new Cli(Cli.PROJECT_ROOT);
    private static final Cli DEMO = new Cli(Cli.PROJECT_ROOT.resolve("fixtures/demo"));

    private static List<String> matches(String regex, String text) {
        return Pattern.compile(regex, Pattern.MULTILINE)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    static Stream<String> pages() {
        return Stream.concat(
                Stream.of("README.md"),
                Stream.of(Cli.PROJECT_ROOT.resolve("docs").toFile().list())
                        .filter(name -> name.endsWith(".md"))
                        .map(name -> "docs/" + name));
    }

    @Test
    void theRuleReferenceIsFresh() {
        assertThat(REPOSITORY.read("docs/rules.md"))
                .withFailMessage("Run: bin/manifest-lint rules --format markdown > docs/rules.md")
                .isEqualTo(REPOSITORY.run("rules --format markdown").out());
    }

    @Test
    void theExamplesShowWhatIsPrinted() {
        Cli.Result demo = REPOSITORY.run("check --source-root . fixtures/demo");
        assertThat(demo.exit()).isZero();
        assertThat(REPOSITORY.read("README.md"))
                .contains("```\n"
                        + new Cli(Cli.PROJECT_ROOT.resolve("fixtures/compiles"))
                                .run("check --source-root . --format concise")
                                .out()
                        + "```");
        assertThat(REPOSITORY.read("docs/reports.md"))
                .contains(demo.out().substring(0, demo.out().indexOf("\n\n")));
        assertThat(REPOSITORY.read("docs/routes.md"))
                .contains(DEMO.run("route --source-root . station/meta/display.cml example.weather.Readings")
                        .out())
                .contains(DEMO.run("graph --source-root . station/meta/station.cml")
                        .out());
        assertThat(REPOSITORY.read("docs/custom-rules.md")).contains(REPOSITORY.read("fixtures/policy/log-sink.drl"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"check", "audit", "graph", "migrate"})
    void everyOptionIsDescribed(String command) {
        assertThat(REPOSITORY.read("docs/commands.md"))
                .contains(matches(
                        "(--[a-z-]+)", REPOSITORY.run(command + " --help").out()));
    }

    @ParameterizedTest
    @MethodSource("pages")
    void linksAndRuleIdsLeadSomewhere(String page) {
        String text = REPOSITORY.read(page);
        for (String link : matches("]\\(([^)#:]+)[)#]", text)) {
            assertThat(Cli.PROJECT_ROOT.resolve(page).resolveSibling(link)).exists();
        }
        assertThat(matches("`((?:schema|routing|rights|deprecated|duplicate)/[a-z0-9-]+)`", text))
                .isSubsetOf(matches("^(\\S+)", REPOSITORY.run("rules").out()));
    }

    /** The documented facts are a promise to those who write rules. */
    @Test
    void everyDocumentedFactHasItsFields() throws ClassNotFoundException {
        List<String> rows = matches("^\\| (`[a-z.]+\\.[A-Z]\\w+` \\|[^|]+)", REPOSITORY.read("docs/custom-rules.md"));
        assertThat(rows).hasSizeGreaterThan(15);
        for (String row : rows) {
            List<String> names = matches("`([\\w.]+)", row);
            assertThat(Class.forName("dev.manifestlint." + names.get(0)).getMethods())
                    .extracting(Method::getName)
                    .as(names.get(0))
                    .containsAll(names.subList(1, names.size()));
        }
    }

    @Test
    void theVersionIsTheBuilds() {
        assertThat(matches("^  <version>(.*)</version>", REPOSITORY.read("pom.xml")))
                .containsExactly(Version.NUMBER);
    }
}
