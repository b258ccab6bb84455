package dev.manifestlint.feature.fix;

import static org.assertj.core.api.Assertions.assertThat;

import dev.manifestlint.dialect.Dialect;
import dev.manifestlint.engine.review.Review;
import dev.manifestlint.engine.vfs.UserFiles;
import dev.manifestlint.finding.Finding;
import dev.manifestlint.finding.Level;
import dev.manifestlint.rules.RandomLayout;
import dev.manifestlint.rules.RandomManifests;
import dev.manifestlint.rules.Scratch;
import dev.manifestlint.source.Encoding;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The promises of {@code --fix}, on random manifests saved in several ways. */
class FixesTest {
    private static final Pattern COMMENT = Pattern.compile("é, \\d+");

    @Provide
    Arbitrary<Map<String, Object>> manifests() {
        return Arbitraries.oneOf(RandomManifests.cml(), RandomManifests.cml(), RandomManifests.cmx());
    }

    @Provide
    Arbitrary<Encoding> encodings() {
        return Arbitraries.of(
                Encoding.PLAIN_UTF_8,
                new Encoding(StandardCharsets.UTF_8, true),
                new Encoding(StandardCharsets.UTF_16LE, true));
    }

    @Property(seed = "5", tries = 300)
    void fixingKeepsTheRestAndSettles(
            @ForAll("manifests") Map<String, Object> manifest,
            @ForAll Random random,
            @ForAll Dialect dialect,
            @ForAll("encodings") Encoding encoding,
            @ForAll boolean crlf)
            throws IOException {
        String name = manifest.containsKey("sandbox") ? "a.cmx" : "a.cml";
        String text = RandomLayout.of(manifest, random, name.endsWith(".cml")).replace("\n", crlf ? "\r\n" : "\n");
        Scratch project = Scratch.inBuildFolder();
        project.write(name, encoding.encode(text));
        Path file = project.root.resolve(name);
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwxr-----"));
        Scratch.Check check = project.check("--dialect " + dialect.id(), Scratch.PRELOADED);
        Review before = check.review();

        List<SafeFixes.Change> changes = SafeFixes.of(check.workspace().snapshot(), check.paths(), check.reviewer());
        for (SafeFixes.Change change : changes) {
            UserFiles files = new UserFiles(change.original().location(), List.of());
            assertThat(files.rewrite(change.newText())).isNull();
        }
        changes.forEach(
                change -> check.workspace().changed(List.of(change.original().location())));

        Statistics.collect(changes.size());
        Statistics.coverage(coverage -> coverage.check(1).percentage(share -> share > 40));
        Review after = check.review();
        String fixed = changes.isEmpty() ? text : changes.get(0).text();
        assertThat(Files.readAllBytes(file)).isEqualTo(encoding.encode(fixed));
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rwxr-----");
        assertThat(commentsIn(fixed)).isEqualTo(commentsIn(text));
        assertThat(fixed.replace(crlf ? "\r\n" : "\n", "")).doesNotContain("\r", "\n");
        assertThat(after.findings())
                .as(fixed)
                .noneMatch(each -> each.fix() != null && each.fix().safe());
        assertThat(SafeFixes.of(check.workspace().snapshot(), check.paths(), check.reviewer()))
                .isEmpty();
        assertThat(errorsOf(after)).as("%s%n%s", text, fixed).isSubsetOf(errorsOf(before));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            any     |                                                       | false
            2021    |                                                       | false
            current |                                                       | true
            any     | include: [ 'sdk/lib/diagnostics/syslog/client.shard.cml' ], | false
            any     | include: [ 'syslog/client.shard.cml' ],               | true
            any     | use: [ { protocol: 'x.Q', availability: 'optional' } ], | true
            any     | children: [ { name: 'b', url: '#meta/b.cm' } ],       | true
            """)
    void weakIsWrittenOnlyOnceTheProjectHasMovedOn(String dialect, @Nullable String more, boolean rewritten) {
        String text = "{ " + (more == null ? "" : more) + " collections: [ { name: 'a', durability: 'transient' } ],"
                + " offer: [ { protocol: 'x.P', from: 'parent', to: [ '#a' ], dependency: 'weak_for_migration' } ] }";
        assertThat(fixed(text, "--dialect " + dialect))
                .isEqualTo(rewritten ? text.replace("weak_for_migration", "weak") : text);
    }

    /** {@code A} is an entry, {@code S} a suppression and {@code ~} a line end. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            A,~// S~A,~B,                  | A,~B,
            A,~// S~// why~// S~A,~B,      | A,~// why~B,
            A,~A, // S~B,                  | A,~B,
            A,~A // S                      | A
            A,~{ // S~protocol: 'x.A' },~B | A,~B
            A, // S~A,~B,                  | A, // S~B,
            A,~B, A, // S                  | A,~B, // S
            A,~A,~// S~B,                  | A,~// S~B,
            A,~// F~A,~B,                  | A,~// F~B,
            """)
    void aRemovedEntryTakesItsSuppressionsWithIt(String before, String after) {
        assertThat(fixed(uses(before), "")).isEqualTo(uses(after));
    }

    private static String uses(String entries) {
        return ("{ use: [~" + entries + "~] }~")
                .replace("~", "\n")
                .replaceAll("(?<!\\.)([AB])", "{ protocol: 'x.$1' }")
                .replace("S", "manifest-lint: ignore deprecated -- old")
                .replace("F", "manifest-lint: ignore-file deprecated -- old");
    }

    @Test
    void oneRunRemovesAnyNumberOfRepeatsFromAnEntry() {
        String text = "{ use: [ { protocol: [ 'x.A'%s ] } ] }";
        assertThat(fixed(text.formatted(", 'x.A'".repeat(210)), "")).isEqualTo(text.formatted(""));
    }

    private static String fixed(String text, String options) {
        Scratch project = Scratch.inBuildFolder();
        project.write("a.cml", text);
        Scratch.Check check = project.check(options, Scratch.PRELOADED);
        List<SafeFixes.Change> changes = SafeFixes.of(check.workspace().snapshot(), check.paths(), check.reviewer());
        return changes.isEmpty() ? text : changes.get(0).text();
    }

    private static List<String> commentsIn(String text) {
        return COMMENT.matcher(text).results().map(MatchResult::group).toList();
    }

    private static Set<String> errorsOf(Review review) {
        return review.findings().stream()
                .filter(each -> each.level() == Level.ERROR)
                .map(Finding::ruleId)
                .collect(Collectors.toSet());
    }
}
