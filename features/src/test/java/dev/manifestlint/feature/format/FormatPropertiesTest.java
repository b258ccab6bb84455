package dev.manifestlint.feature.format;

import static org.assertj.core.api.Assertions.assertThat;

import dev.manifestlint.dialect.Dialect;
import dev.manifestlint.engine.base.Trivia;
import dev.manifestlint.engine.review.SuppressionScopes;
import dev.manifestlint.engine.syntax.ArrayNode;
import dev.manifestlint.engine.syntax.Document;
import dev.manifestlint.engine.syntax.Member;
import dev.manifestlint.engine.syntax.Node;
import dev.manifestlint.engine.syntax.ObjectNode;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

class FormatPropertiesTest {
    private static final int SEEDS = Integer.getInteger("format.seeds", 1500);

    @Test
    void meaningCommentsAndSuppressionsSurviveAndASecondRunChangesNothing() {
        int changed = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            Dialect dialect = List.of(Dialect.values()).get(seed % 3);
            String written = ScrambledManifest.of(seed);
            String formatted = Formatting.cml(written, dialect);
            Document before = Formatting.parse(written);
            Document after = Formatting.parse(formatted);
            String label = "seed " + seed + "\n" + written;
            assertThat(before.whole()).as(label).isTrue();
            assertThat(places(after)).as(label).containsExactlyInAnyOrderElementsOf(places(before));
            assertThat(comments(after)).as(label).isEqualTo(comments(before));
            assertThat(suppressed(after)).as(label).isEqualTo(suppressed(before));
            assertThat(Formatting.cml(formatted, dialect)).as(label).isEqualTo(formatted);
            changed += formatted.equals(written) ? 0 : 1;
        }
        assertThat(changed).isGreaterThan(SEEDS * 8 / 10);
    }

    private static Collection<String> places(Document document) {
        Map<Integer, String> places = new HashMap<>();
        addPlaces(document.tree(), "", places);
        return places.values();
    }

    /** Names each key and value by the way to it. Only a scalar in a list of names may change its index. */
    private static void addPlaces(Node node, String path, Map<Integer, String> places) {
        places.put(node.span().start(), path + "=" + node.head().text());
        if (node instanceof ObjectNode object) {
            for (Member member : object.members()) {
                places.put(member.keySpan().start(), path + "/" + member.key());
                addPlaces(member.value(), path + "/" + member.key(), places);
            }
        } else if (node instanceof ArrayNode array) {
            boolean names = path.matches("/include|/(use|offer|environments)\\b.*")
                    && !path.matches("/\\w+/\\w+/value\\b.*")
                    && array.items().stream()
                            .noneMatch(item -> item instanceof ObjectNode || item instanceof ArrayNode);
            for (int i = 0; i < array.items().size(); i++) {
                addPlaces(array.items().get(i), path + "/" + (names ? "" : i), places);
            }
        }
    }

    private static List<String> comments(Document document) {
        return Trivia.comments(document.file()).stream()
                .map(comment -> comment.text().replaceAll("\\s+", " ").strip())
                .sorted()
                .toList();
    }

    private static Map<String, Set<String>> suppressed(Document document) {
        NavigableMap<Integer, String> places = new TreeMap<>();
        addPlaces(document.tree(), "", places);
        Map<String, Set<String>> covered = new TreeMap<>();
        SuppressionScopes.in(document)
                .forEach((comment, scope) -> covered.put(
                        comment.text(),
                        new TreeSet<>(places.subMap(scope.start(), true, scope.end(), true)
                                .values())));
        return covered;
    }
}
