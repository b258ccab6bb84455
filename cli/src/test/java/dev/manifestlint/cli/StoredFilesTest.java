package dev.manifestlint.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What users stored with a release must mean the same to every later one. */
class StoredFilesTest {
    private static final String CONFIGURATION = "manifest-lint.json5";

    /** Rules that show the keys' effects. The configuration sets their levels, so no new rule or default matters. */
    private static final List<String> WATCHED = List.of(
            "deprecated/cmx-format",
            "deprecated/fidl-protocol",
            "deprecated/sandbox-feature",
            "rights/overlap",
            "rights/restricted-capability",
            "routing/not-offered",
            "routing/unknown-source",
            "schema/missing-include",
            "schema/missing-source",
            "schema/unknown-key");

    @ParameterizedTest
    @ValueSource(strings = "v1")
    void aReleasedConfigurationBaselineAndAuditStillHold(String version) {
        Cli cli = new Cli(Cli.PROJECT_ROOT.resolve("fixtures/stored/" + version).normalize());

        Cli.Result check = cli.run("check --source-root . --format json");
        assertThat(check.findings()).isEmpty();
        assertThat(check.json().findValuesAsText("silencedBy"))
                .containsExactly("baseline", "baseline", "configuration", "baseline");

        JsonNode audit = cli.run("audit --source-root . --format json --compare audit.json")
                .json();
        assertThat(audit.get("requests")).hasSize(2);
        assertThat(audit.get("added") + " " + audit.get("removed")).isEqualTo("[] []");
    }

    @ParameterizedTest
    @MethodSource("dev.manifestlint.cli.Release#all")
    void everyConfigurationKeyKeepsItsEffect(Release release) throws IOException {
        Cli project = release.project();
        List<String> findings = configuredFindings(project);
        assertThat(findings).containsExactlyInAnyOrderElementsOf(release.lines("configured-findings.txt"));

        String whole = project.read(CONFIGURATION);
        for (String key :
                whole.lines().filter(line -> line.matches(" {4}\\w+: .*")).toList()) {
            project.write(CONFIGURATION, whole.replace(key, ""));
            assertThat(configuredFindings(project)).as("without %s", key).isNotEqualTo(findings);
        }
    }

    @ParameterizedTest
    @MethodSource("dev.manifestlint.cli.Release#all")
    void aReleasedAuditIsReadWhole(Release release) throws IOException {
        Cli project = release.project();
        JsonNode same = project.run("audit --format json --compare audit.json").json();
        assertThat(same.get("added") + " " + same.get("removed") + " " + same.get("newlyUnreadable"))
                .isEqualTo("[] [] []");

        List<String> tracked = new ArrayList<>();
        for (JsonNode request : Cli.parse(project.read("audit.json")).get("requests")) {
            if (request.get("tracked").asBoolean()) {
                tracked.add(request.get("name").asText());
                project.write(request.get("component").asText(), "{}");
            }
        }
        assertThat(project.run("audit --format json --compare audit.json")
                        .json()
                        .get("removed")
                        .findValuesAsText("name"))
                .isNotEmpty()
                .containsExactlyInAnyOrderElementsOf(tracked);
    }

    static List<String> configuredFindings(Cli project) {
        JsonNode report = FrozenCase.check(project, "--format json");
        List<String> findings = new ArrayList<>();
        for (String list : List.of("findings", "silenced")) {
            report.get(list)
                    .forEach(each -> findings.add(String.join(
                                    " ",
                                    FrozenCase.placeOf(each),
                                    each.get("level").asText(),
                                    each.path("silencedBy").asText(),
                                    each.path("reason").asText())
                            .strip()));
        }
        return findings.stream()
                .filter(each -> WATCHED.contains(each.substring(0, each.indexOf(' '))))
                .toList();
    }
}
