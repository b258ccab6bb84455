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
