package dev.manifestlint.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Scripts, workflows and policies that were written against a release must keep working. */
class ReleasedSurfaceTest {
    @ParameterizedTest
    @MethodSource("dev.manifestlint.cli.Release#all")
    void noNameOrFieldIsRemovedOrChanged(Release release) throws Exception {
        Set<String> today = Surface.of(release.project());
        assertThat(release.lines("surface.txt"))
                .isNotEmpty()
                .filteredOn(line -> !today.contains(line))
                .isEmpty();
    }

    @ParameterizedTest
    @MethodSource("dev.manifestlint.cli.Release#all")
    void commandLinesKeepTheirExitCodes(Release release) throws IOException {
        Cli project = release.project();
        List<String> changed = new ArrayList<>();
        for (String line : release.lines("commands.txt")) {
            Cli.Result result = project.run(line.substring(2));
            if (!line.startsWith(result.exit() + " ")) {
                changed.add(line + ", but now " + result.exit() + " " + result.err());
            }
        }
        assertThat(changed).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("dev.manifestlint.cli.Release#all")
    void aPolicyOverEveryDocumentedFactSeesTheSameValues(Release release) throws IOException {
        assertThat(policyFindings(release.project())).containsAll(release.lines("policy-findings.txt"));
    }

    static List<String> policyFindings(Cli project) {
        Cli.Result result =
                project.run("check --format json --config empty.json5 --rules policy.drl --select policy facts");
        assertThat(result.exit()).as(result.err()).isLessThan(2);
        List<String> findings = new ArrayList<>();
        for (JsonNode finding : result.json().get("findings")) {
            findings.add(
                    FrozenCase.placeOf(finding) + " " + finding.get("level").asText() + " "
                            + finding.get("message").asText());
        }
        return findings;
    }
}
