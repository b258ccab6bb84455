package dev.manifestlint.feature.migrate;

import static org.assertj.core.api.Assertions.assertThat;

import dev.manifestlint.engine.analysis.Analysis;
import dev.manifestlint.engine.analysis.FindingsByFile;
import dev.manifestlint.engine.input.cmx.LegacyComponent;
import dev.manifestlint.feature.FeatureTest;
import dev.manifestlint.finding.Finding;
import dev.manifestlint.source.Format;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class MigrationTest extends FeatureTest {
    /** Returns the CML, after asserting that today's dialect finds no error in it. */
    private String migrate(String file) {
        Path path = project.root.resolve(file);
        Analysis analysis = check(file).analysis();
        LegacyComponent component = analysis.legacyComponent(path, Format.byName(path));
        List<Finding> findings = new FindingsByFile(analysis.findings()).in(component.tree());
        String cml = new Migration(component, findings, analysis.project()).text();
        project.write("out/new.cml", cml);
        assertThat(project.summary("--dialect current out/new.cml")).noneMatch(finding -> finding.startsWith("error"));
        return cml;
    }

    @Test
    void servicesAndFeaturesBecomeUsesThatTheParentMustOffer() {
        project.write("a.cmx", cmx("'services': [ 'x.P' ], 'features': [ 'isolated-temp' ], 'dev': [ 'class/input' ]"));
        assertThat(migrate("a.cmx"))
                .contains(
                        "runner: \"elf\"",
                        "binary: \"bin/app\"",
                        "\"x.P\"",
                        "storage: \"tmp\"",
                        "path: \"/dev/class/input\"")
                .containsSubsequence("must", "offer", "x.P")
                .doesNotContain("TODO");
    }

    @Test
    void whatHasNoEquivalentIsInAComment() {
        project.write(
                "a.cmx",
                cmx("'features': [ 'deprecated-shell' ], 'servces': [ 'x.Misplaced' ]")
                        .replaceFirst("\\{", "{ \"include\": [ \"gone.shard.cmx\" ],"));
        assertThat(migrate("a.cmx")
                        .lines()
                        .filter(line -> line.strip().startsWith("//"))
                        .collect(Collectors.joining()))
                .contains("TODO", "deprecated-shell", "x.Misplaced", "gone.shard.cmx");
    }

    @Test
    void takesPackageMetadata() {
        project.write("p/meta/sandbox", "{ \"features\": [ \"system-temp\" ] }");
        assertThat(migrate("p/meta/sandbox")).contains("storage: \"tmp\"");
    }
}
