package dev.manifestlint.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** The {@code route} command follows an offer from the parent that no component uses, which a check never does. */
class RouteInquiryTest {
    @Test
    void anUnusedOfferIsFollowedToItsSource() {
        Cli cli = Cli.inScratchFolder();
        cli.write("client.cml", "{}");
        cli.write("inner.cml", """
                {
                    children: [ { name: 'client', url: '#meta/client.cm' } ],
                    offer: [ { protocol: 'x.Echo', from: 'parent', to: '#client' } ],
                }
                """);
        cli.write("realm.cml", """
                {
                    children: [ { name: 'inner', url: '#meta/inner.cm' } ],
                    offer: [ { protocol: 'x.Echo', from: 'self', to: '#inner' } ],
                    capabilities: [ { protocol: 'x.Echo' } ],
                }
                """);

        Cli.Result route = cli.run("route inner.cml x.Echo");
        assertThat(route.exit()).as(route.err()).isZero();
        assertThat(route.out()).containsSubsequence("inner.cml:3", "realm.cml:3", "realm.cml:4", "provided here");
    }
}
