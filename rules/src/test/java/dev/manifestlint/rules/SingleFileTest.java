package dev.manifestlint.rules;

import static org.assertj.core.api.Assertions.assertThat;

import dev.manifestlint.engine.analysis.Analysis;
import dev.manifestlint.engine.analysis.Observer;
import dev.manifestlint.engine.analysis.Snapshot;
import dev.manifestlint.engine.project.Target;
import dev.manifestlint.finding.Finding;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A check of one file reports in it what a check of the project does, and nothing that the project's check does not. */
class SingleFileTest {
    @TempDir
    Path folder;

    private final List<String> differences = new ArrayList<>();
    private int compared;

    @Test
    void onEveryFixture() throws IOException {
        for (Fixture fixture : Fixture.all()) {
            Scratch.Check check = fixture.writeUnder(folder)
                    .check(
                            fixture.options() + " --dialect "
                                    + fixture.dialects().get(0).id(),
                            Scratch.PRELOADED);
            compare(check, fixture.title());
        }
        assertThat(String.join("\n", differences)).isEmpty();
        assertThat(compared).isGreaterThan(300);
    }

    @Test
    void onRandomRealms() {
        for (int seed = 0; seed < 25; seed++) {
            Scratch project = new Scratch(folder);
            RandomRealms.files(new Random(seed)).forEach(project::write);
            compare(project.check("", Scratch.PRELOADED), "seed " + seed);
        }
        assertThat(String.join("\n", differences)).isEmpty();
        assertThat(compared).isGreaterThan(500);
    }

    private void compare(Scratch.Check check, String title) {
        Snapshot snapshot = check.workspace().snapshot();
        List<Path> root = List.of(snapshot.settings().sourceRoot());
        Analysis project = snapshot.check(root, Observer.NONE);
        List<Finding> whole = check.reviewer().review(project).findings();
        for (Target target : project.selection().targets()) {
            List<String> alone = describe(check.reviewer()
                    .review(snapshot.check(List.of(target.path()), Observer.NONE))
                    .findings());
            List<String> lacking = describe(whole.stream()
                    .filter(each -> each.span().file().location().equals(target.path()))
                    .toList());
            compared += lacking.size();
            lacking.removeAll(alone);
            alone.removeAll(describe(whole));
            if (!lacking.isEmpty() || !alone.isEmpty()) {
                differences.add(target.path().getFileName() + " in " + title + "\n  only in the project: " + lacking
                        + "\n  only alone: " + alone);
            }
        }
    }

    private static List<String> describe(List<Finding> findings) {
        return findings.stream()
                .map(each -> each.level().id() + " " + each.ruleId() + " " + each.span())
                .collect(Collectors.toCollection(ArrayList::new));
    }
}
