package dev.manifestlint.rules;

import static org.assertj.core.api.Assertions.assertThat;

import dev.manifestlint.finding.Finding;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MissingManifestTest {
    @TempDir
    Path folder;

    private List<String> suggestionsBeside(String sibling) {
        Scratch project = new Scratch(folder);
        project.write("BUILD.gn", "fuchsia_component(\"a\") { manifest = \"meta/battery_level_manager.cml\" }");
        project.write("meta/" + sibling, "{}");
        return project.findings("").stream()
                .filter(finding -> finding.ruleId().equals("schema/missing-manifest"))
                .map(Finding::suggestion)
                .toList();
    }

    @Test
    void aShardIsNotSuggestedAsAComponentsManifest() {
        assertThat(suggestionsBeside("battery_level_manager.shard.cml")).containsExactly((String) null);
        assertThat(suggestionsBeside("battery_level_managers.cml")).containsExactly("meta/battery_level_managers.cml");
    }
}
