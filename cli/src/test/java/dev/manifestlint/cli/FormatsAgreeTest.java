package dev.manifestlint.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.manifestlint.rules.RandomRealms;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every format gives the same findings and the same exit code. */
class FormatsAgreeTest {
    private static final Pattern TEXT = Pattern.compile("(?m)^(\\w+)\\[(.*?)].*\\R *--> (.*?:\\d+)");
    private static final Pattern CONCISE = Pattern.compile("(?m)^(.*?:\\d+):\\d+: (\\w+)\\[(.*?)]");
    private static final Pattern GITHUB = Pattern.compile("(?m)^::(\\w+) file=(.*?),line=(\\d+),.*?title=(.*?)::");

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
    void onARandomEditToARandomRealm(int seed) throws Exception {
        Random random = new Random(seed);
        Cli cli = Cli.inScratchFolder();
        RandomRealms.files(random).forEach(cli::write);
        cli.write("apart.cml", "{ unknown: 1 }");
        Git.start(cli.root);
        int edited = random.nextInt(RandomRealms.MANIFESTS);
        cli.write("m" + edited + ".cml", RandomRealms.manifest(edited, random));
        for (String options : List.of("", "--since HEAD", "m" + edited + ".cml")) {
            // The text report lists notes only if they fail the run.
            String check = "check --fail-on note " + options + " --format ";
            Cli.Result json = cli.run(check + "json");
            assertThat(json.findings()).isNotEmpty();
            Map<String, Function<Cli.Result, Stream<String>>> readers = Map.of(
                    "text",
                            result -> TEXT.matcher(result.out())
                                    .results()
                                    .map(each -> each.group(1) + " " + each.group(2) + " " + each.group(3)),
                    "concise",
                            result -> CONCISE.matcher(result.out())
                                    .results()
                                    .map(each -> each.group(2) + " " + each.group(3) + " " + each.group(1)),
                    "github",
                            result -> GITHUB.matcher(result.out())
                                    .results()
                                    .map(each -> each.group(1).replace("notice", "note") + " " + each.group(4) + " "
                                            + each.group(2) + ":" + each.group(3)),
                    "sarif", FormatsAgreeTest::inSarif);
            int onErrors = cli.run(check + "json --fail-on error").exit();
            readers.forEach((format, reader) -> {
                Cli.Result result = cli.run(check + format);
                assertThat(reader.apply(result))
                        .as(check + format)
                        .containsExactlyInAnyOrderElementsOf(json.findings());
                assertThat(result.exit()).as(check + format).isEqualTo(json.exit());
                assertThat(cli.run(check + format + " --fail-on error").exit())
                        .as(check + format)
                        .isEqualTo(onErrors);
            });
        }
    }

    private static Stream<String> inSarif(Cli.Result report) {
        return report.json().at("/runs/0/results").valueStream().map(result -> {
            JsonNode place = result.at("/locations/0/physicalLocation");
            return result.get("level").asText() + " " + result.get("ruleId").asText() + " "
                    + place.at("/artifactLocation/uri").asText() + ":" + place.at("/region/startLine");
        });
    }
}
