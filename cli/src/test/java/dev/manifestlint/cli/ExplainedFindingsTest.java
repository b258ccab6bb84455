package dev.manifestlint.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Two rules that see one mistake give one finding, and either reports it if the other cannot. */
class ExplainedFindingsTest extends CliTest {
    private static final String MISSPELT = "warning routing/undeclared-protocol app.cml:1";
    private static final String NOT_OFFERED = "error routing/not-offered realm.cml:1";

    private void writeRealm(String used, String offers) {
        cli.write("app.cml", "{ use: [ { protocol: '" + used + "' } ] }");
        cli.write("realm.cml", "{ children: [ { name: 'app', url: '#meta/app.cm' } ]," + offers + " }");
    }

    private void writeMisspeltUse() {
        cli.write("tides.fidl", "library harbour.tides;\n@discoverable\nprotocol Gauge {};\n");
        writeRealm("harbour.tides.Guage", "");
    }

    @Test
    void aBrokenRouteTakesOverTheSuggestionOfItsCause() {
        writeMisspeltUse();
        assertThat(cli.findings("")).containsExactly(NOT_OFFERED);
        assertThat(cli.run("check").out()).contains("Did you mean `harbour.tides.Gauge`?");
        assertThat(cli.run("check --ignore routing/undeclared-protocol").out())
                .contains("is not offered")
                .doesNotContain("Gauge");
    }

    @ParameterizedTest
    @ValueSource(strings = {"--select routing/undeclared-protocol", "--ignore routing/not-offered"})
    void theNameIsReportedIfAnOptionDisablesTheRoute(String options) {
        writeMisspeltUse();
        assertThat(cli.findings(options)).containsExactly(MISSPELT);
        assertThat(cli.run("check --fail-on warning " + options).exit()).isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"exclude: [ 'realm.cml' ]", "rules: { 'routing/not-offered': 'off' }"})
    void theNameIsReportedIfTheConfigurationHidesTheRoute(String setting) {
        writeMisspeltUse();
        cli.write("manifest-lint.json5", "{ " + setting + " }");
        assertThat(cli.findings("")).containsExactly(MISSPELT);
    }

    @Test
    void anOfferOfTheSuggestedNameIsUnusedOnlyIfTheRouteIsNotReported() {
        writeRealm("example.Ecoh", "offer: [ { protocol: 'example.Echo', from: 'parent', to: [ '#app' ] } ]");
        assertThat(cli.findings("")).containsExactly(NOT_OFFERED);
        assertThat(cli.findings("--ignore routing/not-offered"))
                .containsExactly("warning routing/unused-offer realm.cml:1");
    }

    @Test
    void fidlReportsADeprecationIfTheTablesRuleIsOff() {
        cli.write("sys.fidl", "library fuchsia.sys;\n@deprecated\n@discoverable\nprotocol Launcher {};\n");
        cli.write("app.cml", "{ use: [ { protocol: 'fuchsia.sys.Launcher' } ] }");
        assertThat(cli.findings("")).containsExactly("warning deprecated/protocol app.cml:1");
        assertThat(cli.findings("--ignore deprecated/protocol"))
                .containsExactly("warning deprecated/fidl-protocol app.cml:1");
    }

    @Test
    void aCheckOfOneFileGivesASharedBreakTheLevelThatTheProjectDoes() {
        cli.write("server.cml", GOOD);
        cli.write("optional.cml", "{ use: [ { protocol: 'x.P', availability: 'optional' } ] }");
        cli.write("required.cml", "{ use: [ { protocol: 'x.P' } ] }");
        cli.write("realm.cml", """
                { children: [ { name: 's', url: '#meta/server.cm' }, { name: 'o', url: '#meta/optional.cm' },
                              { name: 'r', url: '#meta/required.cm' } ],
                  offer: [ { protocol: 'x.P', from: '#s', to: [ '#o', '#r' ] } ] }
                """);
        assertThat(cli.findings("optional.cml"))
                .isEqualTo(cli.findings(""))
                .containsExactly("error routing/not-exposed realm.cml:3");
    }

    @Test
    void statedSubjectsKeepABaselineMatchingWhenTheMessageIsReworded() {
        String rule = "rule \"team/no-uses\" when $u: Use() then report.at($u.span(), \"%s\", $u.name())%s; end\n";
        cli.write("app.cml", "{ use: [ { protocol: 'x.P' } ] }");
        cli.write("team.drl", rule.formatted("`{}` is used.", ""));
        cli.run("check --rules team.drl --write-baseline old.json");
        assertThat(cli.read("old.json")).contains("team/no-uses").doesNotContain("subjects");

        cli.write("team.drl", rule.formatted("`use` lists {}.", ".subjects($u.name())"));
        assertThat(cli.findings("--rules team.drl")).containsExactly("warning team/no-uses app.cml:1");
        assertThat(cli.findings("--rules team.drl --baseline old.json")).isEmpty();

        cli.run("check --rules team.drl --write-baseline new.json");
        assertThat(cli.read("new.json")).contains("\"subjects\": [\"x.P\"]");
        assertThat(cli.findings("--rules team.drl --baseline new.json")).isEmpty();
    }
}
