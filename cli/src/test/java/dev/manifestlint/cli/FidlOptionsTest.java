package dev.manifestlint.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class FidlOptionsTest {
    private final Cli cli = Cli.inScratchFolder();

    @BeforeEach
    void writeProject() {
        cli.write(".gitignore", "sdk/\n");
        cli.write("sdk/tides.fidl", """
                @available(added=1)
                library harbour.tides;
                @available(deprecated=4, note="Use Gauge")
                @discoverable protocol Staff {};
                @discoverable protocol Gauge {};
                """);
        cli.write("a.cml", "{ use: [ { protocol: 'harbour.tides.Staff' } ] }");
        cli.write("b.cmx", """
                { "program": { "binary": "bin/b" }, "sandbox": { "services": [ "harbour.tides.Staff" ] } }""");
    }

    @Test
    void optionsOverrideTheConfiguration() {
        String warning = "warning deprecated/fidl-protocol a.cml:1";
        assertThat(cli.findings("a.cml")).isEmpty();
        assertThat(cli.findings("--fidl-path sdk a.cml")).containsExactly(warning);

        cli.write("manifest-lint.json5", "{ fidl_paths: [ 'sdk' ], api_level: 3 }");
        assertThat(cli.findings("a.cml")).isEmpty();
        assertThat(cli.findings("--api-level 4 a.cml")).containsExactly(warning);

        cli.write("manifest-lint.json5", "{ fidl_paths: [ 'sdk' ], api_level: 'NEXT' }");
        assertThat(cli.findings("a.cml")).containsExactly(warning);
    }

    @Test
    void aWrongOptionIsNamed() {
        assertThat(cli.run("check --api-level 0").err()).contains("--api-level 0: expected a number from 1");
        assertThat(cli.run("check --fidl-path nowhere").err()).contains("--fidl-path nowhere: no such directory");

        cli.write("manifest-lint.json5", "{ api_level: 2.5 }");
        Cli.Result result = cli.run("check");
        assertThat(result.exit()).isEqualTo(2);
        assertThat(result.err()).contains("manifest-lint.json5:1:14: `api_level` must be");
    }

    @Test
    void theNearNamesDeclarationIsRelated() {
        cli.write("a.cml", "{ use: [ { protocol: 'harbour.tides.Guage' } ] }");

        JsonNode related =
                cli.run("check --format json --fidl-path sdk a.cml").json().at("/findings/0/related/0");

        assertThat(related.get("path").asText() + ":" + related.get("line")).isEqualTo("sdk/tides.fidl:5");
    }

    @Test
    void anAuditListsDeprecatedProtocolsInBothFormats() {
        assertThat(cli.run("audit --fidl-path sdk --format csv").out())
                .contains("a.cml,cml,deprecated-protocol,harbour.tides.Staff,,Use Gauge.")
                .contains("b.cmx,cmx,deprecated-protocol,harbour.tides.Staff,,Use Gauge.");
        assertThat(cli.run("audit --fidl-path sdk").out()).containsPattern("harbour.tides.Staff +2 +Use Gauge");
    }

    @Test
    void onlyWhatAnEarlierAuditWouldHaveListedIsNew() {
        String compare = "audit --fidl-path sdk --compare earlier.json --fail-on-new";
        cli.run("audit --format json --output earlier.json");
        assertThat(cli.run(compare).exit()).isEqualTo(1);

        cli.write("earlier.json", "{ \"version\": 1, \"requests\": [], \"unreadable\": [] }");
        assertThat(cli.run(compare).exit()).isZero();

        cli.write("c.cml", "{ use: [ { protocol: 'fuchsia.sys2.EventSource' } ] }");
        assertThat(cli.run(compare).exit()).isEqualTo(1);
    }
}
