package dev.manifestlint.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What users stored with a release must mean the same to every later one. */
class StoredFilesTest {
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
}
