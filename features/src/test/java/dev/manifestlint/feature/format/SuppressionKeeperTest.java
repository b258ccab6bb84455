package dev.manifestlint.feature.format;

import static org.assertj.core.api.Assertions.assertThat;

import dev.manifestlint.engine.review.Review;
import dev.manifestlint.feature.FeatureTest;
import dev.manifestlint.finding.Finding;
import java.util.List;
import org.junit.jupiter.api.Test;

class SuppressionKeeperTest extends FeatureTest {
    @Test
    void suppressionsSilenceTheSameFindings() {
        project.write("a.cml", """
                {
                  use: [
                    { protocol: "fuchsia.sys.Launcher" }, // manifest-lint: ignore deprecated -- on one line
                    { directory: "a", path: "/a", // manifest-lint: ignore schema/unknown-key -- not the next line
                      rights: ["r*"], colour: "red" },
                    { directory: "b", path: "/b", rights: ["r*"], size: "big" }, // manifest-lint: ignore schema -- all
                  ],
                  program: { // manifest-lint: ignore schema -- the whole of it
                    binary: "bin/app", flag: true, runner: "elf" },
                }
                """);
        Verdicts before = verdicts();
        assertThat(before.reported()).anyMatch(finding -> finding.contains("colour"));
        assertThat(before.silenced()).hasSize(3);
        format();
        assertThat(verdicts()).isEqualTo(before);
    }

    @Test
    void rightsKeepTheirOrderIfOneOfThemIsSuppressed() {
        project.write("a.cml", """
                { use: [ { directory: "a", path: "/a", rights: [
                    "rw*",
                    "connect", // manifest-lint: ignore rights/overlap -- the later one is reported
                ] } ] }
                """);
        Verdicts before = verdicts();
        assertThat(before.silenced()).hasSize(1);
        format();
        assertThat(verdicts()).isEqualTo(before);
    }

    /** The messages of the findings, sorted. A silenced one is followed by the reason. */
    private record Verdicts(List<String> reported, List<String> silenced) {}

    private Verdicts verdicts() {
        Review review = check("").review();
        return new Verdicts(
                review.findings().stream().map(Finding::message).sorted().toList(),
                review.silenced().stream()
                        .map(each -> each.finding().message() + " " + each.reason())
                        .sorted()
                        .toList());
    }

    private void format() {
        String formatted = Formatting.cml(read("a.cml"));
        assertThat(formatted).isNotEqualTo(read("a.cml"));
        project.write("a.cml", formatted);
    }
}
