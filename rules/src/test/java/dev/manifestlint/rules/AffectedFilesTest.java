package dev.manifestlint.rules;

import static org.assertj.core.api.Assertions.assertThat;

import dev.manifestlint.engine.analysis.BaseRevision;
import dev.manifestlint.engine.analysis.Observer;
import dev.manifestlint.engine.analysis.Snapshot;
import dev.manifestlint.engine.base.Trivia;
import dev.manifestlint.engine.project.Selection;
import dev.manifestlint.engine.review.AffectedFiles;
import dev.manifestlint.engine.review.OldFindings;
import dev.manifestlint.engine.review.Reviewer;
import dev.manifestlint.engine.syntax.ArrayNode;
import dev.manifestlint.engine.syntax.Node;
import dev.manifestlint.engine.syntax.ObjectNode;
import dev.manifestlint.engine.vfs.OverlayTree;
import dev.manifestlint.source.Format;
import dev.manifestlint.source.Span;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever {@code --since} narrows a check to, it must find the new findings that a whole check does. */
class AffectedFilesTest {
    private static final List<Path> WHOLE = List.of(Path.of("."));

    @TempDir
    Path folder;

    private final List<String> differences = new ArrayList<>();
    private int narrowed;
    private int fresh;

    @Test
    void whenAnyPartOfAFixtureIsRemovedOrAdded() throws IOException {

        for (Fixture fixture : Fixture.all()) {
            if (fixture.files().size() > 1) {
                Scratch.Check check = fixture.writeUnder(folder)
                        .check("--dialect " + fixture.dialects().get(0).id(), Scratch.PRELOADED);
                Snapshot with = check.workspace().snapshot();
                for (Path file : Selection.of(WHOLE, with.project()).paths(Format.CML, Format.CMX)) {
                    for (Span part : partsOf(with.project().document(file).root())) {
                        Snapshot without = with.on(OverlayTree.withTexts(with.tree(), Map.of(file, textWithout(part))));
                        String edit = part.text() + " at " + part + " in \"" + fixture.title() + "\"";
                        compare(with, without, file, check.reviewer(), "removing " + edit);
                        compare(without, with, file, check.reviewer(), "adding " + edit);
                    }
                }
            }
        }

        assertThat(String.join("\n", differences)).isEmpty();
        assertThat(narrowed).isGreaterThan(300);
        assertThat(fresh).isGreaterThan(200);
    }

    @Test
    void whenAPartOfARandomRealmIsRemovedOrAdded() {
        for (int seed = 0; seed < 25; seed++) {
            Random random = new Random(seed);
            Scratch project = new Scratch(folder);
            RandomRealms.files(random).forEach(project::write);
            // A second family, which no edit to the first can affect.
            project.write("apart.cml", "{ use: [ { protocol: 'alpha.Ones' } ], unknown: 1 }");
            Scratch.Check check = project.check("", Scratch.PRELOADED);
            Snapshot before = check.workspace().snapshot();
            for (int index = 0; index < RandomRealms.MANIFESTS; index++) {
                Path file = project.root.resolve("m" + index + ".cml");
                List<Span> parts = partsOf(before.project().document(file).root());
                Span part = parts.get(random.nextInt(parts.size()));
                Snapshot after = before.on(OverlayTree.withTexts(before.tree(), Map.of(file, textWithout(part))));
                compare(before, after, file, check.reviewer(), "seed " + seed + ", removing " + part);
                compare(after, before, file, check.reviewer(), "seed " + seed + ", adding " + part);
            }
        }
        assertThat(String.join("\n", differences)).isEmpty();
        assertThat(narrowed).isGreaterThan(200);
        assertThat(fresh).isGreaterThan(100);
    }

    @ParameterizedTest
    @ValueSource(strings = {"inner.shard.cml", "inner.cml"})
    void whenAFileIsEditedThatAShardWithAnUnusualNameIncludes(String inner) {
        Scratch project = new Scratch(folder);
        project.write("realm.cml", "{ children: [ { name: 'app', url: '#meta/app.cm' } ] }");
        project.write("app.cml", "{ include: [ '//common.shard' ] }");
        project.write("common.shard", "{ include: [ '//" + inner + "' ] }");
        project.write(inner, "{}");
        compareWriting(project, inner, "{ use: [ { protocol: 'x.Time' } ] }");
        assertThat(differences).isEmpty();
        assertThat(fresh).isEqualTo(1);
    }

    @Test
    void whenAnIncludedFileAppearsThatIsNotJson() {
        Scratch project = new Scratch(folder);
        project.write("app.cml", "{ include: [ '//common.shard' ] }");
        compareWriting(project, "common.shard", "use: []");
        assertThat(differences).isEmpty();
        assertThat(narrowed).isZero();
    }

    private void compareWriting(Scratch project, String path, String text) {
        Scratch.Check check = project.check("", Scratch.PRELOADED);
        Snapshot before = check.workspace().snapshot();
        Path file = project.root.resolve(path);
        compare(
                before,
                before.on(OverlayTree.withTexts(before.tree(), Map.of(file, text))),
                file,
                check.reviewer(),
                "writing " + path);
    }

    private void compare(Snapshot before, Snapshot after, Path file, Reviewer plain, String edit) {
        BaseRevision past = new BaseRevision(before, Set.of(file), Map.of());
        List<Path> some = AffectedFiles.within(WHOLE, after, List.of(past), plain);
        if (!some.equals(WHOLE)) {
            Reviewer since = new Reviewer(
                    plain.filter(), plain.baseline(), List.of(new OldFindings(past, plain, plain.filter(), "")));
            List<String> expected = findingsOf(after, WHOLE, since);
            List<String> found = findingsOf(after, some, since);
            if (!found.equals(expected)) {
                differences.add(edit.replace('\n', ' ') + "\n  whole: " + expected + "\n  narrowed: " + found);
            }
            narrowed++;
            fresh += expected.size();
        }
    }

    private static List<String> findingsOf(Snapshot snapshot, List<Path> paths, Reviewer reviewer) {
        return reviewer.review(snapshot.check(paths, Observer.NONE)).findings().stream()
                .map(each -> each.level().id() + " " + each.ruleId() + " " + each.span())
                .toList();
    }

    /** Every member and item, however deep. */
    private static List<Span> partsOf(Node node) {
        List<Span> parts = new ArrayList<>();
        if (node instanceof ObjectNode object) {
            object.members().forEach(member -> {
                parts.add(member.span());
                parts.addAll(partsOf(member.value()));
            });
        } else if (node instanceof ArrayNode array) {
            array.items().forEach(item -> {
                parts.add(item.span());
                parts.addAll(partsOf(item));
            });
        }
        return parts;
    }

    private static String textWithout(Span part) {
        String text = part.file().text();
        int next = Trivia.skip(text, part.end());
        int previous = Trivia.lastTokenBefore(text, part.start());
        return text.startsWith(",", next)
                ? text.substring(0, part.start()) + text.substring(next + 1)
                : text.substring(0, text.charAt(previous) == ',' ? previous : part.start())
                        + text.substring(part.end());
    }
}
