package dev.manifestlint.feature.impact;

import static org.assertj.core.api.Assertions.assertThat;

import dev.manifestlint.engine.analysis.BaseRevision;
import dev.manifestlint.engine.analysis.Snapshot;
import dev.manifestlint.engine.vfs.OverlayTree;
import dev.manifestlint.fact.route.Ending;
import dev.manifestlint.feature.FeatureTest;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

/** Sets the verdict of {@code --fail-on-gain} against the {@link Model}, on random edits to random projects. */
class GateOracleTest extends FeatureTest {
    /** For a longer search, pass a number such as {@code -Doracle.projects=1000} to Maven. */
    private static final int PROJECTS = Integer.getInteger("oracle.projects", 40);

    private static final int EDITS = 40;
    /** A gate fails if it sees any one gain, so only edits with few gains show whether it misses a kind. */
    private static final int MOST_GAINS = 4;

    @Test
    void wheneverTheGrantsGrowTheGateFails() {
        Set<String> kinds = new TreeSet<>();
        for (int seed = 0; seed < PROJECTS; seed++) {
            RandomProject random = new RandomProject(new Random(seed));
            Model before = random.model();
            Snapshot base = write(before);
            Set<String> tried = new HashSet<>();
            for (int i = 0; i < EDITS; i++) {
                random.restore(before);
                String kind = random.edit() + (i % 4 == 0 ? " and " + random.edit() : "");
                Model after = random.model();
                List<Model.Grant> gains = after.gainsOver(before);
                long distinct = gains.stream()
                        .map(gain -> gain.holder() + " " + gain.name())
                        .distinct()
                        .count();
                if (distinct > 0 && distinct <= MOST_GAINS && tried.add(kind)) {
                    kinds.add(kind);
                    Impact impact = impact(base, before, after);
                    assertThat(impact.widens())
                            .as(() -> kind + " gains " + gains + describe(before, after))
                            .isTrue();
                    assertThat(impact.failsGate()).isTrue();
                }
            }
        }
        assertThat(kinds)
                .as("the kinds of edit that gave a gain")
                .contains(
                        "capabilities.path",
                        "children.url",
                        "children.environment",
                        "collections added",
                        "debug.as",
                        "offer.as",
                        "offer.to",
                        "offer.from",
                        "offer.rights",
                        "offer.subdir",
                        "program added",
                        "use added");
    }

    /** Without this, a gate that always fails would pass. */
    @Test
    void anEditThatChangesNoGrantIsNoConfirmedGain() {
        int compared = 0;
        for (int seed = 0; seed < PROJECTS; seed++) {
            RandomProject random = new RandomProject(new Random(seed));
            Model before = random.model();
            Snapshot base = write(before);
            for (int i = 0; i < 3; i++) {
                random.restore(before);
                String kind = random.edit();
                Model after = random.model();
                if (after.equalsInEffect(before) && !after.manifests.equals(before.manifests)) {
                    compared++;
                    // The model has no environment above a root. The product counts a use that gets there as served.
                    assertThat(impact(base, before, after).changes())
                            .as(() -> kind + describe(before, after))
                            .filteredOn(change -> change.route().ending().cause() != Ending.Cause.UNKNOWN_ENVIRONMENT)
                            .filteredOn(Change::widens)
                            .map(change -> change.path() + " " + change.receivers() + " " + change.aspect() + " "
                                    + change.route().flow())
                            .isEmpty();
                }
            }
        }
        assertThat(compared).isGreaterThan(PROJECTS / 2);
    }

    private Snapshot write(Model model) {
        model.manifests.keySet().forEach(name -> project.write(name + ".cml", model.textOf(name)));
        return snapshot();
    }

    private Impact impact(Snapshot base, Model before, Model after) {
        Map<Path, String> edited = new HashMap<>();
        for (String name : after.manifests.keySet()) {
            if (!after.textOf(name).equals(before.textOf(name))) {
                edited.put(project.root.resolve(name + ".cml"), after.textOf(name));
            }
        }
        Snapshot now = base.on(OverlayTree.withTexts(base.tree(), edited));
        return Impact.since("HEAD", List.of(new BaseRevision(base, edited.keySet(), Map.of())), now);
    }

    private static String describe(Model before, Model after) {
        StringBuilder text = new StringBuilder();
        before.manifests.forEach((name, old) -> {
            List<Model.Item> fresh = Objects.requireNonNull(after.manifests.get(name));
            old.stream().filter(item -> !fresh.contains(item)).forEach(item -> text.append("\n- " + name + " " + item));
            fresh.stream().filter(item -> !old.contains(item)).forEach(item -> text.append("\n+ " + name + " " + item));
        });
        before.manifests.keySet().forEach(name -> text.append("\n" + name + ".cml was " + before.textOf(name)));
        return text.toString();
    }
}
