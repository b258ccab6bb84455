package dev.manifestlint.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** The {@code route} command follows an offer that no component uses, which a check never does. */
class RouteInquiryTest {
    @Test
    void anUnusedOfferIsFollowedToItsSource() {
        Cli cli = Cli.inScratchFolder();
        cli.write("client.cml", "{}");
        cli.write(
                "server.cml",
                "{ capabilities: [ { protocol: 'x.Echo' } ], expose: [ { protocol: 'x.Echo', from: 'self' } ] }");
        cli.write("realm.cml", """
                {
                    children: [ { name: 'client', url: '#meta/client.cm' }, { name: 'server', url: '#meta/server.cm' } ],
                    offer: [ { protocol: 'x.Echo', from: '#server', to: '#client' } ],
                }
                """);

        Cli.Result route = cli.run("route realm.cml x.Echo");
        assertThat(route.exit()).as(route.err()).isZero();
        assertThat(route.out()).containsSubsequence("realm.cml:3", "server.cml:1");
    }
}
