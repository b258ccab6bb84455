package dev.manifestlint.rules;

import static org.assertj.core.api.Assertions.assertThat;

import dev.manifestlint.dialect.Dialect;
import dev.manifestlint.engine.rule.RuleBook;
import dev.manifestlint.finding.Finding;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;

/** What is found depends on what a manifest says, not on how it is written or checked. */
class InvarianceTest {
    private static final String LEAF = "{ use: [ { protocol: 'x.P' } ] }";

    @Provide
    Arbitrary<Map<String, Object>> cml() {
        return RandomManifests.cml();
    }

    @Provide
    Arbitrary<List<Map<String, Object>>> tree() {
        return RandomManifests.cml().list().ofSize(130);
    }

    @Property(seed = "1", tries = 150)
    void reformattingChangesNothing(
            @ForAll("cml") Map<String, Object> manifest, @ForAll Random random, @ForAll Dialect dialect) {
        assertThat(messages(check(RandomLayout.of(manifest, random, true), dialect, Scratch.PRELOADED)))
                .isEqualTo(messages(check(RandomLayout.of(manifest, random, false), dialect, Scratch.PRELOADED)));
    }

    /** Which of several clashing entries is the later one does change, and so may how many of them are blamed. */
    @Property(seed = "2", tries = 150)
    void reorderingBreaksTheSameRules(
            @ForAll("cml") Map<String, Object> manifest, @ForAll Random random, @ForAll Dialect dialect) {
        String reordered = RandomLayout.of(RandomManifests.shuffled(manifest, random), random, false);
        String original = RandomLayout.of(manifest, random, false);
        assertThat(verdicts(check(reordered, dialect, Scratch.PRELOADED)))
                .as("%s%n%s", original.replaceAll("\\s", ""), reordered.replaceAll("\\s", ""))
                .isEqualTo(verdicts(check(original, dialect, Scratch.PRELOADED)));
    }

    @Property(seed = "3", tries = 60)
    void loadingFewerRulesChangesNothing(
            @ForAll("cml") Map<String, Object> manifest, @ForAll Random random, @ForAll Dialect dialect) {
        String text = RandomLayout.of(manifest, random, true);
        assertThat(messages(check(text, dialect, new RuleBook())))
                .isEqualTo(messages(check(text, dialect, Scratch.PRELOADED)));
    }

    @Property(seed = "4", tries = 3, shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
    void theThreadCountChangesNothing(@ForAll("tree") List<Map<String, Object>> manifests, @ForAll Random random) {
        Scratch project = Scratch.inBuildFolder();
        project.write("leaf.cml", LEAF);
        for (int i = 0; i < manifests.size(); i++) {
            project.write("d" + i % 7 + "/m" + i + ".cml", RandomLayout.of(manifests.get(i), random, true));
        }
        List<String> alone = inFull(project.findings("--threads 1"));
        assertThat(alone).hasSizeGreaterThan(manifests.size());
        assertThat(inFull(project.findings("--threads 8"))).isEqualTo(alone);
    }

    private static List<Finding> check(String text, Dialect dialect, RuleBook rules) {
        Scratch project = Scratch.inBuildFolder();
        project.write("leaf.cml", LEAF);
        project.write("a.cml", text);
        return project.findings("--dialect " + dialect.id(), rules);
    }

    private static List<String> messages(List<Finding> findings) {
        return findings.stream()
                .map(each -> each.level() + " " + each.ruleId() + " " + each.message())
                .toList();
    }

    private static Set<String> verdicts(List<Finding> findings) {
        return findings.stream()
                .map(each -> each.level() + " " + each.ruleId())
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private static List<String> inFull(List<Finding> findings) {
        return findings.stream().map(Finding::toString).toList();
    }
}
