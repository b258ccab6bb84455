package dev.manifestlint.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.manifestlint.cli.FrozenCase.Alert;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * A finding that is still made, by the same rule at the same place, must match the baseline and the SARIF fingerprint
 * that a release stored for it. Findings may be dropped, merged, added or given another level.
 */
class ReleasedFindingsTest {
    private final List<String> lost = new ArrayList<>();
    private int released;
    private int stillMade;

    @ParameterizedTest
    @MethodSource("dev.manifestlint.cli.Release#all")
    void baselinesAndFingerprintsStillMatch(Release release) throws IOException {
        ObjectMapper json = new ObjectMapper();
        for (String line : release.lines("findings.jsonl")) {
            FrozenCase frozen = json.readValue(line, FrozenCase.class);
            Cli project = frozen.write();
            for (FrozenCase.Run run : frozen.runs()) {
                compare(frozen.title() + " (" + run.options() + ")", project, run);
            }
        }
        assertThat(lost).isEmpty();
        assertThat(stillMade).as("findings compared, of %d", released).isGreaterThan(released * 3 / 4);
    }

    private void compare(String title, Cli project, FrozenCase.Run run) {
        List<Alert> alerts = FrozenCase.alertsOf(project, run.options());
        List<String> fingerprints =
                run.alerts().stream().map(Alert::fingerprint).toList();
        List<String> recognised = placesOf(alerts.stream()
                .filter(each -> fingerprints.contains(each.fingerprint()))
                .toList());

        project.write("released-baseline.json", run.baseline().toString());
        JsonNode report = FrozenCase.check(project, "--format json --baseline released-baseline.json " + run.options());
        List<String> reported = new ArrayList<>();
        report.get("findings").forEach(each -> reported.add(FrozenCase.placeOf(each)));

        List<String> before = placesOf(run.alerts());
        List<String> now = placesOf(alerts);
        released += before.size();
        for (String place : before.stream().distinct().toList()) {
            int made = Collections.frequency(now, place);
            int due = Math.min(Collections.frequency(before, place), made);
            stillMade += due;
            if (Collections.frequency(recognised, place) < due) {
                lost.add("\nfingerprint of " + place + " in " + title);
            }
            if (made - Collections.frequency(reported, place) < due) {
                lost.add("\nbaseline entry of " + place + " in " + title);
            }
        }
    }

    private static List<String> placesOf(List<Alert> alerts) {
        return alerts.stream().map(Alert::place).toList();
    }
}
