package dev.manifestlint.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code manifest-lint.json5} and suppression comments. */
class ConfigurationTest extends CliTest {
    private void configure(String members) {
        cli.write("manifest-lint.json5", "{\n" + members + "\n}");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '~',
            value = {
                "exlude: []|2:1|Did you mean `exclude`?",
                "dialect: 'curent'|2:10|Did you mean `current`?",
                "rules: { 'schema/sintax': 'off' }|2:10|did you mean `schema/syntax`?",
                "rules: { schema: 'warn' }|2:18|`warning`",
                "ignore: [ { paths: 'a', rules: 'schema' } ]|2:11|`reason`",
                "child_urls: { '#a.cm': 'absent.cml' }|2:24|There is no file `absent.cml`",
                "exclude: [ 'a' 'b' ]|2:16|Add a comma"
            })
    void aMistakeGivesItsPlaceAndARemedy(String members, String place, String remedy) {
        configure(members);
        assertThat(failure("check"))
                .startsWith("manifest-lint.json5:" + place + ": ")
                .contains(remedy);
    }

    @Test
    void aRulesLevelBeatsItsCategorysAndAnOptionBeatsBoth() {
        configure("dialect: 'current', rules: { schema: 'off', 'schema/wrong-type': 'note' }");
        cli.write("a.cml", "{ childs: [], use: 1 }");
        cli.write("b.cmx", cmx(""));
        assertThat(cli.findings(""))
                .containsExactly("note schema/wrong-type a.cml:1", "error deprecated/cmx-format b.cmx:1");
        assertThat(cli.findings("--dialect any")).containsExactly("note schema/wrong-type a.cml:1");
        assertThat(cli.findings("--select schema/unknown-key")).containsExactly("error schema/unknown-key a.cml:1");
    }

    @Test
    void anExcludedFileIsNotReportedEvenIfNamedButStillSuppliesFacts() {
        configure("exclude: [ 'vendor/' ]");
        cli.write("vendor/lib.cml", "{ childs: [] }");
        cli.write("vendor/app.cml", "{ use: [ { protocol: 'x.P' } ] }");
        cli.write("realm.cml", "{ children: [ { name: 'app', url: '#meta/app.cm' } ] }");
        assertThat(cli.findings("vendor/lib.cml realm.cml")).containsExactly("error routing/not-offered realm.cml:1");
    }

    @Test
    void anIgnoreHoldsForItsPathsAndKeepsItsReason() {
        configure("ignore: [ { paths: '/old/a.cml', rules: 'schema/unknown-key', reason: 'Frozen.' },\n"
                + "{ paths: 'gone/', rules: 'rights', reason: 'Stale.' } ]");
        cli.write("old/a.cml", BAD);
        cli.write("new/old/a.cml", BAD);

        Cli.Result result = cli.run("check --format json");

        assertThat(result.findings())
                .containsExactly(
                        "warning schema/unused-suppression manifest-lint.json5:3",
                        "error schema/unknown-key new/old/a.cml:1");
        assertThat(result.json().at("/silenced/0/reason").asText()).isEqualTo("Frozen.");
        assertThat(cli.findings("old")).isEmpty();
    }

    @Test
    void aCommentCoversTheNextEntryOrItsOwnLine() {
        cli.write("a.cml", """
                { use: [
                    // manifest-lint: ignore schema/unknown-key -- the whole entry
                    { protocol: "a",
                      x: 1 },
                    { protocol: "b", x: 1 },
                    { protocol: "c", x: 1 }, // manifest-lint: ignore schema -- this line
                    { protocol: "d", x: 1 },
                ] }""");
        assertThat(cli.findings(""))
                .containsExactly("error schema/unknown-key a.cml:5", "error schema/unknown-key a.cml:7");
        assertThat(cli.run("check --format sarif").json().at("/runs/0/results")).hasSize(2);
    }

    @Test
    void aWholeFileCanBeCoveredButNotFromInsideAString() {
        cli.write("a.cml", "{ childs: [] }\n// manifest-lint: ignore-file schema/unknown-key -- generated\n");
        cli.write("b.cml", "{ childs: '// manifest-lint: ignore-file schema/unknown-key -- no' }");
        assertThat(cli.findings("")).containsExactly("error schema/unknown-key b.cml:1");
    }

    @Test
    void aSuppressionIsUnusedOnlyIfItsRuleRan() {
        cli.write("a.cml", "// manifest-lint: ignore rights/overlap, policy/not-loaded -- why\n{}");
        assertThat(cli.findings("")).containsExactly("warning schema/unused-suppression a.cml:1");
        assertThat(cli.findings("--ignore rights")).isEmpty();
    }
}
