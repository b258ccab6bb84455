package dev.manifestlint.engine.base;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;

class MemoTest {
    /** Texts by name. The one named "typed" is fleeting. */
    private record Revision(Memo<Revision> memo, Map<String, String> texts) {
        Revision next(boolean onlyFleeting, Map<String, String> others) {
            return new Revision(memo.next(onlyFleeting), others);
        }

        <V> V ask(Query<Revision, String, V> query, String name) {
            return memo.get(this, query, name);
        }
    }

    private final List<String> work = new CopyOnWriteArrayList<>();

    private final Query<Revision, String, String> text = Query.input(
            (revision, name) -> name.equals("typed")
                    ? new Query.Fleeting(revision.texts())
                    : revision.texts().get(name),
            (revision, name) -> revision.texts().get(name));
    private final Query<Revision, String, String> stripped = Query.derived((revision, name) -> {
        work.add("strip " + name);
        return revision.ask(text, name).strip();
    });
    private final Query<Revision, String, Integer> length = Query.derived((revision, name) -> {
        work.add("measure " + name);
        return revision.ask(stripped, name).length();
    });

    private final Revision first = new Revision(new Memo<>(), Map.of("saved", "one", "typed", "three"));

    @Test
    void aChangeStopsAtTheFirstAnswerThatIsTheSame() {
        first.ask(length, "saved");
        work.clear();

        assertThat(first.next(false, Map.of("saved", " one ")).ask(length, "saved"))
                .isEqualTo(3);
        assertThat(work).containsExactly("strip saved");
    }

    @Test
    void eachRevisionKeepsItsOwnAnswers() {
        Revision typed = first.next(true, Map.of("saved", "one", "typed", "seventeen"));
        Revision saved = first.next(false, Map.of("saved", "eleven", "typed", "three"));

        for (int round = 0; round < 2; round++) {
            assertThat(List.of(first, typed, saved))
                    .extracting(each -> each.ask(length, "saved") + " " + each.ask(length, "typed"))
                    .containsExactly("3 5", "3 9", "6 5");
        }
    }

    @Test
    void manyThreadsWorkAnAnswerOutOnce() {
        List<String> names = Collections.nCopies(2_000, "saved");

        assertThat(first.memo().getAll(first, length, names, 8)).containsOnly(3);
        assertThat(work).containsExactly("measure saved", "strip saved");
    }

    @Test
    void workThatFailedIsTriedAgain() {
        for (int round = 0; round < 2; round++) {
            assertThatThrownBy(() -> first.ask(stripped, "absent")).isInstanceOf(NullPointerException.class);
        }
        assertThat(work).hasSize(2);
    }

    @Test
    void anAnswerOutlivesOneGenerationUnaskedButNotTwo() {
        first.ask(stripped, "saved");
        first.ask(stripped, "typed");
        work.clear();

        Revision second = afterAGeneration(first);
        second.ask(stripped, "saved");
        assertThat(work).isEmpty();

        Revision third = afterAGeneration(second);
        third.ask(stripped, "saved");
        third.ask(stripped, "typed");
        assertThat(work).containsExactly("strip typed");
    }

    private static Revision afterAGeneration(Revision from) {
        Revision revision = from;
        for (int i = 0; i <= Memo.REVISIONS_PER_GENERATION; i++) {
            revision = revision.next(true, from.texts());
        }
        return revision;
    }
}
