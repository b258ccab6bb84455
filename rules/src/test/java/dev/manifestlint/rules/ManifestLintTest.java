package dev.manifestlint.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.manifestlint.ManifestLint;
import dev.manifestlint.dialect.Dialect;
import dev.manifestlint.finding.Finding;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The Java entry point. */
class ManifestLintTest {
    @TempDir
    Path folder;

    @Test
    void checksPathsUnderTheProjectsConfiguration() {
        Scratch project = new Scratch(folder);
        project.write("manifest-lint.json5", "{ exclude: [ 'vendor/' ] }");
        project.write("vendor/a.cml", "{");
        project.write("src/a.cml", "{\n  childs: [] }");

        assertThat(ManifestLint.in(project.root).check(List.of(Path.of("."))))
                .extracting(each -> each.ruleId() + " " + each.span())
                .containsExactly("schema/unknown-key src/a.cml:2:3");
    }

    @Test
    void checksUnsavedTextAgainstTheFilesAroundIt() {
        Scratch project = new Scratch(folder);
        project.write("realm.cml", "{ children: [ { name: 'app', url: '#meta/app.cm' } ] }");

        assertThat(ManifestLint.in(project.root).checkText(Path.of("meta/app.cml"), "{ use: [ { protocol: 'x.P' } ] }"))
                .extracting(each -> each.ruleId() + " " + each.span().file())
                .containsExactly("routing/not-offered realm.cml");
        assertThat(project.root.resolve("meta")).doesNotExist();
    }

    @Test
    void takesADialectAndIncludePaths() {
        Scratch project = new Scratch(folder);
        project.write("lib/log.shard.cml", "{ use: [ { protocol: 'x.P', availability: 'optional' } ] }");
        ManifestLint linter = ManifestLint.in(project.root).withIncludePaths(List.of(Path.of("lib")));
        String text = "{ include: [ 'log.shard.cml' ] }";

        assertThat(linter.checkText(Path.of("a.cml"), text)).isEmpty();
        assertThat(linter.withDialect(Dialect.V2021).checkText(Path.of("a.cml"), text))
                .extracting(Finding::ruleId)
                .containsExactly("schema/newer-than-dialect");
    }

    @Test
    void refusesWhatItCannotCheck() {
        ManifestLint linter = ManifestLint.in(folder);
        assertThatThrownBy(() -> linter.check(List.of(Path.of("absent.cml"))))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessage("absent.cml: no such file or directory");
        assertThatThrownBy(() -> linter.checkText(Path.of("a.txt"), ""))
                .hasMessage("a.txt is not named like a manifest");
    }
}
