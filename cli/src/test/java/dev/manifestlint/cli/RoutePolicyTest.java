package dev.manifestlint.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;

/** Custom rules that match finished routes. */
class RoutePolicyTest extends RealmTest {
    @Test
    void theDocumentedExampleFiresOnlyOnAFake() throws IOException {
        String policy = Files.readString(Cli.PROJECT_ROOT.resolve("fixtures/policy/test-providers.drl"));
        assertThat(Files.readString(Cli.PROJECT_ROOT.resolve("docs/custom-rules.md")))
                .contains(policy);
        cli.write("policy.drl", policy);
        assertThat(cli.findings("--rules policy.drl")).isEmpty();
        assertThat(cli.run("check --rules policy.drl").err()).isEmpty();
        Files.delete(cli.root.resolve("sys/server.cml"));
        cli.write("testing/server.cml", SERVER);
        assertThat(cli.findings("--rules policy.drl")).containsExactly("error policy/test-provider apps/app.cml:2");
        assertThat(cli.findings("--rules policy.drl root.cml"))
                .containsExactly("error policy/test-provider apps/app.cml:2");
    }

    @Test
    void aRouteComesWithItsUsersFactsAndOtherRulesFireOnce() {
        cli.write("old.cmx", cmx("'features': [ 'hub' ]"));
        cli.write("p.drl", """
                rule "policy/route" when $r: Route() not Capability(manifest == $r.user)
                then report.at($r.span(), "{} {} {} {} {} {}", $r.type(), $r.names(), $r.outcome(), $r.provider(), $r.hops().size(), $r.hops().get(0).section()); end
                rule "policy/unrouted" when $m: Manifest() not Route(user == $m) then report.at($m.span(), "None."); end
                """);
        assertThat(cli.run("check --rules p.drl --select policy --format json")
                        .json()
                        .get("findings")
                        .findValuesAsText("message"))
                .containsExactly(
                        "Protocol [x.Plain, x.Power] PROVIDED sys/server.cml 5 use",
                        "None.",
                        "Feature [hub] SANDBOX null 1 sandbox",
                        "None.",
                        "None.");
    }

    @Test
    void aFileThatMatchesNoRouteSeesNoneAndMayUseTheName() {
        cli.write("p.drl", """
                declare Route name: String end
                rule "own" when $u: Use() then insert(new Route($u.name())); end
                rule "policy/own" when $u: Use() Route(name == $u.name) then report.at($u.span(), "Own."); end
                rule "policy/any" when $m: Manifest() Object(getClass().getName().contains("fact.route")) then report.at($m.span(), "Seen."); end
                """);
        assertThat(cli.findings("--rules p.drl")).containsExactly("warning policy/own apps/app.cml:2");
    }
}
