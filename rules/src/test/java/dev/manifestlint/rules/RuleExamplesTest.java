package dev.manifestlint.rules;

import static org.assertj.core.api.Assertions.assertThat;

import dev.manifestlint.engine.rule.RuleBook;
import dev.manifestlint.engine.rule.RuleDescription;
import dev.manifestlint.engine.rule.RuleDescription.ExampleFile;
import dev.manifestlint.finding.Finding;
import dev.manifestlint.finding.Level;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the examples in every rule's description. */
class RuleExamplesTest {
    @TempDir
    Path folder;

    static Stream<String> ids() {
        return Scratch.PRELOADED.catalog().all().stream().map(RuleDescription::id);
    }

    @ParameterizedTest
    @MethodSource("ids")
    void badExampleFires(String id) {
        RuleDescription rule = Scratch.PRELOADED.catalog().get(id);
        assertThat(findingsFor(rule, rule.bad())).extracting(Finding::ruleId).contains(id);
    }

    @ParameterizedTest
    @MethodSource("ids")
    void goodExampleStaysQuiet(String id) {
        RuleDescription rule = Scratch.PRELOADED.catalog().get(id);
        assertThat(rule.good()).isNotEmpty();
        assertThat(findingsFor(rule, rule.good()))
                .noneMatch(finding -> finding.ruleId().equals(id) || finding.level() == Level.ERROR);
    }

    @ParameterizedTest
    @MethodSource("ids")
    void descriptionIsComplete(String id) {
        RuleDescription rule = Scratch.PRELOADED.catalog().get(id);
        RuleDescription defaults = RuleDescription.undescribed(id);
        assertThat(id).matches("(schema|routing|rights|deprecated|duplicate)/[a-z0-9]+(-[a-z0-9]+)*");
        assertThat(List.of(rule.summary(), rule.why(), rule.help()))
                .doesNotContain(defaults.summary(), defaults.why(), defaults.help())
                .allMatch(text -> text.endsWith("."));
        assertThat(rule.tags().contains("security")).isEqualTo(rule.securitySeverity() != null);
    }

    private List<Finding> findingsFor(RuleDescription rule, List<ExampleFile> example) {
        return write(folder, rule, example).findings(rule.options(), new RuleBook());
    }

    static Scratch write(Path folder, RuleDescription rule, List<ExampleFile> example) {
        Scratch project = new Scratch(folder);
        Stream.concat(rule.given().stream(), example.stream())
                .forEach(file -> project.write(file.path(), bytesOf(file)));
        return project;
    }

    private static byte[] bytesOf(ExampleFile file) {
        return switch (file.encoding()) {
            case "hex" -> HexFormat.ofDelimiter(" ").parseHex(file.text().strip());
            case "tar" -> Tars.of(file.text().lines().toArray(String[]::new));
            default -> file.text().getBytes(Charset.forName(file.encoding()));
        };
    }
}
