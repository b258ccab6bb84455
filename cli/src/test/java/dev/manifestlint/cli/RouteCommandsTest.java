package dev.manifestlint.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** {@code route} and {@code graph}, and how {@code check} shows a route. */
class RouteCommandsTest extends CliTest {
    @BeforeEach
    void writeRealm() {
        cli.write("realm.cml", """
                { children: [ { name: "server", url: "#meta/server.cm" }, { name: "client", url: "#meta/client.cm" } ],
                  offer: [ { protocol: [ "x.Echo", "x.Lost" ], from: "#server", to: "#client" },
                           { protocol: "x.Log", from: "parent", to: "#client" } ] }""");
        cli.write(
                "server.cml",
                "{ capabilities: [ { protocol: 'x.Echo' } ],\n expose: [ { protocol: 'x.Echo', from: 'self' } ] }");
        cli.write("client.cml", "{ use: [ { protocol: [ 'x.Echo', 'x.Lost', 'x.Log' ] } ] }");
    }

    @Test
    void printsEveryHopAndHowTheRouteEnds() {
        Cli.Result whole = cli.run("route client.cml x.Echo");
        assertThat(whole.out().lines().map(line -> line.replaceFirst(": .*", "")))
                .containsExactly(
                        "- client.cml:1", "- realm.cml:2", "- server.cml:2", "- server.cml:1", "= provided here");
        assertThat(whole.exit()).isZero();

        Cli.Result broken = cli.run("route client.cml x.Lost");
        assertThat(broken.out()).contains("x broken: ");
        assertThat(broken.exit()).isEqualTo(1);

        assertThat(cli.run("route client.cml x.Log").out()).contains("= unknown");
        assertThat(failure("route client.cml x.Eco")).endsWith("did you mean `x.Echo`?");
    }

    @Test
    void routeAndWhoAgreeThatStorageAdminNeedsDeclaredStorage() {
        String use = "use: [ { protocol: 'fuchsia.sys2.StorageAdmin', from: '#data' } ]";
        cli.write("admin.cml", "{ " + use + " }");
        assertThat(cli.run("route admin.cml fuchsia.sys2.StorageAdmin").out())
                .contains("x broken: admin.cml:1: declares no `#data`");
        assertThat(cli.run("who --format json *.StorageAdmin").json().findValuesAsText("outcome"))
                .containsExactly("broken");

        cli.write(
                "admin.cml",
                "{ " + use + ", capabilities: [ { storage: 'data', from: 'parent', backing_dir: 'd' } ] }");
        assertThat(cli.run("route admin.cml fuchsia.sys2.StorageAdmin").out())
                .contains("= provided by the storage capability");
        assertThat(cli.run("who --format json *.StorageAdmin").json().findValuesAsText("outcome"))
                .containsExactly("provided");
    }

    @Test
    void branchesThatMeetAgainAreFollowedOnce() {
        cli.write("realm.cml", """
                { children: [ { name: "a", url: "#meta/client.cm" }, { name: "b", url: "#meta/client.cm" },
                              { name: "server", url: "#meta/server.cm" } ],
                  offer: [ { protocol: "x.Echo", from: "#server", to: [ "#a", "#b" ] } ] }""");
        assertThat(cli.run("route client.cml x.Echo").out().lines().map(line -> line.replaceFirst(": .*", "")))
                .containsExactly(
                        "- client.cml:1",
                        "+ realm.cml:3",
                        "  - server.cml:2",
                        "  - server.cml:1",
                        "  = provided here",
                        "+ realm.cml:3",
                        "  - server.cml:2",
                        "  = continues as above");
    }

    @Test
    void aBreakCarriesItsRouteInTextAndSarif() {
        assertThat(cli.run("check").out())
                .contains("= route: client.cml:1:34: uses protocol `x.Lost`", "= route: realm.cml:2:36: offers");
        assertThat(cli.run("check --format sarif")
                        .json()
                        .at("/runs/0/results/0/codeFlows")
                        .findValuesAsText("uri"))
                .startsWith("client.cml", "realm.cml");
    }

    @Test
    void theGraphMarksOnlyTheBrokenRoute() {
        assertThat(cli.run("graph realm.cml").out())
                .startsWith("flowchart LR\n")
                .contains("n1 -->|\"x.Echo\"| n2", "n1 -.->|\"broken: x.Lost\"| n2");
    }
}
