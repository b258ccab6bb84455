package dev.manifestlint.rules;

import static org.assertj.core.api.Assertions.assertThat;

import dev.manifestlint.dialect.Dialect;
import dev.manifestlint.engine.analysis.Analysis;
import dev.manifestlint.engine.analysis.Observer;
import dev.manifestlint.engine.review.Baseline;
import dev.manifestlint.engine.review.Reviewer;
import dev.manifestlint.engine.review.RuleFilter;
import dev.manifestlint.engine.rule.RuleCatalog;
import dev.manifestlint.engine.rule.RuleTrait;
import dev.manifestlint.finding.Finding;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Switching a rule off never removes another rule's finding, and brings back those that it explained. */
class DisabledRulesTest {
    @TempDir
    Path folder;

    /** How many findings appeared only once another rule was off. */
    private int uncovered;

    @Test
    void inEveryFixture() throws IOException {
        for (Fixture fixture : Fixture.all()) {
            Scratch project = fixture.writeUnder(folder);
            for (Dialect dialect : fixture.dialects()) {
                Scratch.Check check =
                        project.check(fixture.options() + " --dialect " + dialect.id(), Scratch.PRELOADED);
                switchRulesOff(check.analysis(), check.reviewer(), new Random(1), fixture.title());
            }
        }
        assertThat(uncovered).isGreaterThan(10);
    }

    @Test
    void inRandomProjects() {
        for (int seed = 0; seed < 100; seed++) {
            Random random = new Random(seed);
            Scratch project = new Scratch(folder);
            Scratch.Check check = project.check("", Scratch.PRELOADED);
            RandomChanges changes = new RandomChanges(random, project, check.workspace());
            for (int i = 0; i < 25; i++) {
                changes.create();
            }
            for (Path path : List.of(Path.of("."), changes.anyFile(), changes.anyFile())) {
                Analysis analysis = check.workspace().snapshot().check(List.of(path), Observer.NONE);
                switchRulesOff(analysis, check.reviewer(), random, "seed " + seed + ", " + path);
            }
        }
        assertThat(uncovered).isGreaterThan(10);
    }

    /** Tries each rule that reports something, and then leaves a random one of them off, until nothing is reported. */
    private void switchRulesOff(Analysis analysis, Reviewer reviewer, Random random, String project) {
        List<String> off = new ArrayList<>();
        for (List<Finding> before = findings(analysis, reviewer, off);
                !before.isEmpty();
                before = findings(analysis, reviewer, off)) {
            List<String> rules = before.stream().map(Finding::ruleId).distinct().toList();
            for (String rule : rules) {
                List<String> more = Stream.concat(off.stream(), Stream.of(rule)).toList();
                List<String> others = before.stream()
                        .filter(finding -> !RuleCatalog.covers(rule, finding.ruleId()))
                        .map(DisabledRulesTest::describe)
                        .toList();
                List<String> after = findings(analysis, reviewer, more).stream()
                        .map(DisabledRulesTest::describe)
                        .toList();
                assertThat(others).as("%s, without %s", project, more).isSubsetOf(after);
                uncovered += after.size() - others.size();
            }
            off.add(rules.get(random.nextInt(rules.size())));
        }
    }

    /** Leaves out the findings about suppressions, since whether one is used does depend on which rules are on. */
    private static List<Finding> findings(Analysis analysis, Reviewer reviewer, List<String> off) {
        RuleFilter filter = new RuleFilter(reviewer.filter().configuration(), List.of(), off);
        return new Reviewer(filter, Baseline.EMPTY)
                .review(analysis).findings().stream()
                        .filter(finding -> !RuleTrait.ABOUT_SUPPRESSIONS.isOn(finding.ruleId()))
                        .toList();
    }

    private static String describe(Finding finding) {
        return finding.level() + " " + finding.ruleId() + " " + finding.span() + " " + finding.subjects();
    }
}
