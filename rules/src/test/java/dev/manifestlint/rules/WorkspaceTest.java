package dev.manifestlint.rules;

import static org.assertj.core.api.Assertions.assertThat;

import dev.manifestlint.engine.analysis.Analysis;
import dev.manifestlint.engine.analysis.Observer;
import dev.manifestlint.engine.analysis.Snapshot;
import dev.manifestlint.engine.analysis.Workspace;
import dev.manifestlint.engine.review.Review;
import dev.manifestlint.engine.review.Reviewer;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

/** A warm workspace must find just what a fresh one does, and redo only what a change reaches. */
class WorkspaceTest {
    private static final int CHANGES = 25;

    private static List<String> findingsOf(Workspace workspace, List<Path> paths, Reviewer reviewer) {
        Review review = reviewer.review(workspace.snapshot().check(paths, Observer.NONE));
        assertThat(review.crashes()).isEmpty();
        return review.findings().stream()
                .map(each -> List.of(
                                each.level(),
                                each.span(),
                                each.message(),
                                each.help(),
                                each.related(),
                                each.flow(),
                                review.identities().apply(each))
                        .toString())
                .toList();
    }

    @Property(tries = 40, seed = "11", shrinking = ShrinkingMode.OFF)
    void anyChangesGiveWhatAFreshRunGives(@ForAll long seed) {
        Random random = new Random(seed);
        Scratch project = Scratch.inBuildFolder();
        Scratch.Check warm = project.check("", Scratch.PRELOADED);
        RandomChanges changes = new RandomChanges(random, project, warm.workspace());
        for (int i = 0; i < CHANGES; i++) {
            changes.create();
        }
        int found = 0;
        for (int i = 0; i < CHANGES; i++) {
            changes.makeOne();
            List<Path> paths = List.of(random.nextBoolean() ? Path.of(".") : changes.anyFile());
            Workspace fresh = project.check("", Scratch.PRELOADED).workspace();
            changes.unsaved().forEach(fresh::edit);
            List<String> expected = findingsOf(fresh, paths, warm.reviewer());
            assertThat(findingsOf(warm.workspace(), paths, warm.reviewer()))
                    .as("%s after %s", paths, changes)
                    .isEqualTo(expected);
            found += expected.size();
        }
        assertThat(found).isPositive();
    }

    private static Scratch twoRealms() {
        Scratch project = Scratch.inBuildFolder();
        for (String name : List.of("a", "b")) {
            project.write(name + ".cml", "{ use: [ { protocol: 'example.Time' } ] }");
            project.write(name + "_realm.cml", "{ children: [ { name: 'c', url: '#meta/" + name + ".cm' } ] }");
        }
        return project;
    }

    @Test
    void anEditIsJudgedWithItsFamilyAndNothingElse() {
        Scratch project = twoRealms();
        Scratch.Check check = project.check("", Scratch.PRELOADED);
        Analysis first = check.analysis();
        assertThat(first.unitsRun()).isEqualTo(8);
        assertThat(check.analysis().unitsRun()).isZero();

        check.workspace().edit(project.root.resolve("a.cml"), "{}");
        Analysis second = check.analysis();
        assertThat(second.unitsRun()).isEqualTo(2);
        assertThat(second.findings()).containsExactly(first.findings().get(1));
    }

    @Test
    void aFileIsReadAgainOnlyOnceItIsSaidToHaveChanged() {
        Scratch project = twoRealms();
        Scratch.Check check = project.check("", Scratch.PRELOADED);
        Snapshot before = check.workspace().snapshot();
        assertThat(check.analysis().findings()).hasSize(2);

        project.write("a.cml", "{}");
        project.write("b.cml", "{}");
        check.workspace().changed(List.of(project.root.resolve("a.cml")));
        assertThat(check.analysis().findings())
                .extracting(each -> each.span().file().path())
                .containsExactly("b_realm.cml");
        assertThat(before.check(check.paths(), Observer.NONE).findings()).hasSize(2);
    }

    @Test
    void anIgnoredParentCountsOnlyInTheChecksThatNameIt() {
        Scratch project = Scratch.inBuildFolder();
        project.write(".gitignore", "out/");
        project.write("a.cml", "{ use: [ { protocol: 'example.Time' } ] }");
        project.write("out/realm.cml", "{ children: [ { name: 'c', url: '#meta/a.cm' } ] }");
        Snapshot snapshot = project.check("", Scratch.PRELOADED).workspace().snapshot();

        assertThat(List.of("a.cml", "out/realm.cml", "a.cml", "out", "."))
                .extracting(path -> snapshot.check(List.of(Path.of(path)), Observer.NONE)
                        .findings()
                        .size())
                .containsExactly(0, 1, 0, 1, 0);
    }

    @Test
    void savingUnchangedTextJudgesNothing() {
        Scratch project = twoRealms();
        Scratch.Check check = project.check("", Scratch.PRELOADED);
        check.analysis();
        check.workspace().changed(List.of(project.root));
        assertThat(check.analysis().unitsRun()).isZero();
    }
}
