package dev.manifestlint.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SilentMistakesTest extends CliTest {
    @ParameterizedTest
    @ValueSource(strings = {"manifest-lint.json", ".manifest-lint.json5", "manifest_lint.json5", ".manifestlintrc"})
    void aMisnamedConfigurationIsToldAndStopsNothing(String name) {
        cli.write(name, "{ \"dialect\": \"current\" }");
        Cli.Result result = cli.run("check");
        assertThat(result.exit()).isZero();
        assertThat(result.err()).contains(name + " is not read", "manifest-lint.json5");
        assertThat(cli.run("check --config " + name).err()).doesNotContain("is not read");
        cli.write("manifest-lint.json5", "{}");
        assertThat(cli.run("check").err()).doesNotContain("is not read");
    }

    @Test
    void aReportNamedAfterTheToolIsNoConfiguration() {
        cli.write("a.cml", GOOD);
        cli.run("check --format json -o manifest-lint.json");
        assertThat(cli.run("check").err()).isEmpty();
    }

    @Test
    void aMissingIncludeFolderIsToldAndStopsNothing() {
        cli.write("sdk/a.cml", GOOD);
        cli.write("manifest-lint.json5", "{ include_paths: [ 'sdk', 'skd' ] }");
        Cli.Result result = cli.run("check");
        assertThat(result.exit()).isZero();
        assertThat(result.err()).hasLineCount(1).contains("`include_paths` names skd", "no such directory");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "manifest-lint ignore",
                "manifest-lint ignore-file",
                "manifest-lint-ignore",
                "manifest-lint : ignore"
            })
    void aSuppressionWithoutItsColonIsReported(String opening) {
        cli.write("a.cml", "// manifest-lint ignores nothing here.\n// " + opening + " schema -- a draft\n" + GOOD);
        assertThat(cli.findings("")).containsExactly("warning schema/invalid-suppression a.cml:2");
        assertThat(cli.run("check").out()).contains("colon");
    }

    @Test
    void theDialectMayBeANumber() {
        cli.write("a.cml", "{ config: {} }");
        cli.write("manifest-lint.json5", "{ dialect: 2021 }");
        assertThat(cli.findings(""))
                .isEqualTo(cli.findings("--dialect 2021"))
                .isNotEqualTo(cli.findings("--dialect any"));
        cli.write("manifest-lint.json5", "{ dialect: 2020 }");
        assertThat(failure("check")).contains("`2021`");
    }

    @Test
    void aManifestInCapitalsIsToldOf() {
        List.of("src/A.CML", "vendor/B.CML", "out/C.CML", "app.MANIFEST").forEach(name -> cli.write(name, BAD));
        cli.write(".gitignore", "out/");
        cli.write("manifest-lint.json5", "{ exclude: [ 'vendor/' ] }");
        for (String command : List.of("check", "check src/A.CML", "audit")) {
            assertThat(cli.run(command).err()).hasLineCount(1).contains("skipped src/A.CML", "lower case");
        }
    }

    @Test
    void anAbsentAllowListIsNotAnEmptyOne() {
        cli.write("a.cmx", cmx("'features': [ 'deprecated-shell', 'hub' ]"));
        cli.write("lists/deprecated_shell_allowlist.txt", "");
        Cli.Result result = cli.run("audit --format json --allowlist lists");
        assertThat(result.json().findValuesAsText("allowListed")).containsExactly("false");
        assertThat(result.json().get("absentAllowLists").findValuesAsText("list"))
                .containsExactly("hub");
        assertThat(result.err()).contains("hub_allowlist");
        assertThat(cli.run("audit --allowlist lists").out()).contains("Not checked", "`hub`");
    }

    @Test
    void aCustomRuleThatCompilesButCannotWorkIsToldOf() {
        cli.write("p.drl", """
                import dev.manifestlint.fact.route.Need
                /// @rule policy/no-use error
                rule "policy/no-uses" when $s: Setting() Text() from $s.items() then end
                rule "policy/routes" when Need() then end
                rule "policy/values" when Reference() then end
                rule "policy/derived" when ElfProgram() then end
                rule "policy/sound" when Routed() Include() PackageEntry() ZzupField() Incomplete() Unseen() Manifest() then end
                """);
        cli.write("a.cml", GOOD);
        for (String cache : List.of("cold", "warm")) {
            Cli.Result result = cli.run("check --rules p.drl");
            assertThat(result.exit()).as(result.err()).isZero();
            assertThat(result.err())
                    .as(cache)
                    .hasLineCount(4)
                    .contains(
                            "p.drl:2: `@rule policy/no-use` is not the name of any rule",
                            "Did you mean `policy/no-uses`?",
                            "p.drl:4: Custom rules never see `Need`",
                            "p.drl:5: Custom rules never see `Reference`",
                            "p.drl:6: Custom rules never see `ElfProgram`");
        }
    }
}
