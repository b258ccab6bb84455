package dev.manifestlint.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class CollectionsTest extends CliTest {

    private void session(String offers) {
        cli.write(
                "session.cml",
                "{ collections: [ { name: 'apps', durability: 'transient' } ],\n"
                        + " capabilities: [ { protocol: 'x.Power' } ], expose: [ { protocol: 'x.Power', from: 'self' } ],\n offer: [ "
                        + offers + " ] }");
    }

    private void setUp(String moreConfiguration) {
        cli.write(
                "manifest-lint.json5",
                "{ collections: { 'session.cml#apps': [ 'apps/' ] }, " + moreConfiguration + " }");
        session("{ protocol: 'x.Power', from: 'self', as: 'x.Plug', to: '#apps' }");
        cli.write("apps/terminal.cml", "{ use: [ { protocol: 'x.Plug' } ] }");
    }

    @Test
    void removingAnOfferThatAMemberNeedsFailsTheHookAndSince() throws Exception {
        setUp("");
        Git.start(cli.root);
        assertThat(cli.findings("--select routing")).isEmpty();
        session("");
        for (String arguments : List.of("session.cml", "apps/terminal.cml", "--since HEAD")) {
            assertThat(cli.findings(arguments + " --select routing"))
                    .containsExactly("error routing/not-offered session.cml:1");
        }
        assertThat(cli.run("impact HEAD --format json").out()).contains("\"lost\"", "apps/terminal.cml");
    }

    @Test
    void aMemberCountsForWhoAndRestrictUnderAnyName() {
        setUp("restrict: [ { capability: 'x.Power', to: [ 'nobody.cml' ] } ]");
        assertThat(cli.run("who x.Power --format json").out()).contains("apps/terminal.cml");
        assertThat(cli.findings("--select rights"))
                .containsExactly("error rights/restricted-capability apps/terminal.cml:1");
    }

    @Test
    void aTestThatItsRealmDoesNotServeStillCountsForRestrict() {
        cli.write("manifest-lint.json5", "{ restrict: [ { capability: 'x.Power', to: [] } ] }");
        cli.write("a.cml", "{ use: [ { protocol: 'x.Power' } ], facets: { 'fuchsia.test': { type: 'hermetic' } } }");
        assertThat(cli.findings("--select rights")).containsExactly("error rights/restricted-capability a.cml:1");
    }

    @Test
    void aMalformedKeyOrAMissingFileStopsTheRun() {
        cli.write("manifest-lint.json5", "{ collections: { apps: [], 'gone.cml#apps': [] } }");
        assertThat(failure("check")).contains("A key of `collections`", "There is no file `gone.cml`");
    }
}
