package dev.manifestlint.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.github.difflib.UnifiedDiffUtils;
import com.github.difflib.patch.PatchFailedException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LineChangesTest {
    @Test
    void theUnifiedDiffOfRandomEditsGivesTheNewText() throws PatchFailedException {
        Random random = new Random(7);
        for (int round = 0; round < 200; round++) {
            int variety = 1 + random.nextInt(round % 2 == 0 ? 4 : 2000);
            List<String> before = random.ints(1 + random.nextInt(600), 0, variety)
                    .mapToObj(n -> "line " + n)
                    .toList();
            List<String> after = new ArrayList<>(before);
            for (int edits = random.nextInt(200); edits > 0 && after.size() > 1; edits--) {
                String moved = random.nextBoolean() ? after.remove(random.nextInt(after.size())) : "new " + edits % 3;
                if (random.nextBoolean()) {
                    after.add(random.nextInt(after.size() + 1), moved);
                }
            }
            List<String> diff =
                    UnifiedDiffUtils.generateUnifiedDiff("a", "b", before, LineChanges.between(before, after), 3);
            assertThat(UnifiedDiffUtils.parseUnifiedDiff(diff).applyTo(before)).isEqualTo(after);
        }
    }

    @Test
    void aLongTextWithManyChangesLosesOnlyTheChangedLines() {
        for (int distinct : List.of(1, 20_000)) {
            List<String> before = IntStream.range(0, 20_000)
                    .mapToObj(n -> n % 2 == 0 ? "kept " + n % distinct : "old")
                    .toList();
            List<String> after =
                    before.stream().map(line -> line.replace("old", "new")).toList();
            assertThat(LineChanges.between(before, after).getDeltas().stream()
                            .flatMap(delta -> delta.getSource().getLines().stream()))
                    .hasSize(10_000)
                    .containsOnly("old");
        }
    }
}
