package dev.manifestlint.rules;

import static org.assertj.core.api.Assertions.assertThat;

import dev.manifestlint.dialect.Dialect;
import dev.manifestlint.engine.rule.RuleBook;
import dev.manifestlint.finding.Finding;
import dev.manifestlint.finding.Level;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Each case must give exactly the findings marked in it, however the rules were loaded. */
class FixturesTest {
    @TempDir
    Path folder;

    static Stream<Arguments> cases() throws IOException {
        return Fixture.all().stream()
                .flatMap(fixture -> fixture.dialects().stream().map(dialect -> Arguments.of(fixture, dialect)));
    }

    @ParameterizedTest(name = "{0} ({1})")
    @MethodSource("cases")
    void givesTheMarkedFindings(Fixture fixture, Dialect dialect) {
        Scratch project = fixture.writeUnder(folder);
        String options = fixture.options() + " --dialect " + dialect.id();
        List<Finding> all = project.findings(options, Scratch.PRELOADED);
        boolean withNotes =
                fixture.markers().stream().anyMatch(marker -> marker.levels().contains("note"));
        List<String> actual = new ArrayList<>(all.stream()
                .filter(each -> withNotes || each.level() != Level.NOTE)
                .map(FixturesTest::describe)
                .toList());
        List<String> missing = new ArrayList<>();
        for (Fixture.Marker marker : fixture.markers()) {
            String start =
                    marker.path() + ":" + marker.line() + " " + marker.levelIn(dialect) + " " + marker.rule() + " ";
            Optional<String> match = actual.stream()
                    .filter(each ->
                            each.startsWith(start) && marker.words().stream().allMatch(each::contains))
                    .findFirst();
            match.ifPresent(actual::remove);
            if (match.isEmpty() && !marker.levelIn(dialect).equals("-")) {
                missing.add("missing " + start + marker.words());
            }
        }
        assertThat(Stream.concat(missing.stream(), actual.stream()))
                .as("%s (%s)", fixture, dialect.id())
                .isEmpty();
        assertThat(project.findings(options, new RuleBook()).stream().map(FixturesTest::describe))
                .containsExactlyElementsOf(
                        all.stream().map(FixturesTest::describe).toList());
    }

    private static String describe(Finding finding) {
        return finding.span().file() + ":" + finding.span().line() + " "
                + finding.level().id() + " " + finding.ruleId() + " " + finding.message() + " " + finding.help();
    }
}
