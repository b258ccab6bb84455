package dev.manifestlint.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code coverage}, and its agreement with {@code check}, {@code route} and {@code who}. */
class CoverageTest {
    private static final String APP = "{ name: 'app', url: '#meta/app.cm' }";
    private Cli cli;

    @BeforeEach
    void writeProject(@TempDir Path root) {
        cli = new Cli(root);
        cli.write("app.cml", "{ use: [ { protocol: 'x.Echo' } ] }");
    }

    private void realm(String from, String more) {
        cli.write(
                "realm.cml",
                "{ children: [ " + APP
                        + ", { name: 'server', url: '#meta/server.cm' } ], collections: [ { name: 'all_of', durability: 'transient' } ],"
                        + " offer: [ { protocol: 'x.Echo', from: '" + from + "', to: '#app' } ], " + more + " }");
    }

    private void server() {
        cli.write(
                "server.cml",
                "{ capabilities: [ { protocol: 'x.Echo' } ], expose: [ { protocol: 'x.Echo', from: 'self' } ] }");
    }

    private JsonNode coverage() {
        return cli.run("coverage --format json").json();
    }

    private void assertVerified(int uses) {
        JsonNode coverage = coverage();
        assertThat(coverage.get("unverified")).isEmpty();
        assertThat(coverage.get("verified").asInt()).isEqualTo(uses);
        assertThat(coverage.get("uses").asInt()).isEqualTo(uses);
    }

    private void assertCause(String reason, String remedy) {
        JsonNode unverified = coverage().get("unverified");
        assertThat(unverified.findValuesAsText("reason")).containsExactly(reason);
        assertThat(unverified.at("/0/remedy").asText()).contains(remedy);
        assertThat(cli.run("route app.cml x.Echo").out()).contains("(" + reason + ")");
    }

    @Test
    void theRootsBuiltInCapabilitiesVerifyAndNoOthers() {
        cli.write("BUILD.bazel", "assembly_input_bundle(name = 'a', root_shards = ['//:root.cml', '//:more.cml'])");
        cli.write("root.cml", "{ children: [ " + APP + " ] }");
        cli.write(
                "more.cml",
                "{ offer: [ { protocol: [ 'fuchsia.boot.Items', 'x.Echo' ], from: 'parent', to: '#app' } ] }");
        cli.write("app.cml", "{ use: [ { protocol: [ 'fuchsia.boot.Items', 'x.Echo' ] } ] }");
        assertCause("no-parent", "only the component manager");
        assertThat(cli.run("route app.cml fuchsia.boot.Items").out()).contains("offered it by the component manager");

        cli.write("BUILD.bazel", "assembly_input_bundle(name = 'a', core_shards = ['//:root.cml', '//:more.cml'])");
        assertThat(coverage().get("verified").asInt()).isZero();
    }

    @Test
    void aTestOfAnUnknownRealmIsToldToAddItsBuildFile() {
        cli.write(
                "app.cml",
                "{ include: [ 'sys/testing/gtest_runner.shard.cml' ], program: { binary: 'bin/t' }, use: [ { protocol: 'x.Echo' } ] }");
        assertThat(coverage().get("unverified").findValuesAsText("remedy"))
                .anyMatch(text -> text.contains("add the build file"));

        cli.write(
                "BUILD.gn",
                "fuchsia_test_component(\"t\") { manifest = \"app.cml\" }\n"
                        + "fuchsia_test_package(\"p\") { test_components = [ \":t\" ] }");
        assertThat(coverage().get("unverified")).isEmpty();
    }

    @Test
    void aProviderABreakVoidAndTheFrameworkVerify() {
        server();
        realm("#server", "");
        cli.write(
                "app.cml",
                "{ use: [ { protocol: [ 'x.Echo', 'x.Lost' ] }, { protocol: 'fuchsia.component.Realm', from: 'framework' } ] }");
        assertVerified(3);
        realm("void", "");
        assertVerified(3);
    }

    @Test
    void aLoneManifestIsJudgedThoughNoRouteRuleRunsOnIt() {
        assertCause("no-parent", "[ \"app.cml\" ]");
        cli.write(
                "app.cml",
                "{ capabilities: [ { protocol: 'x.Echo' } ], use: [ { protocol: 'x.Echo', from: 'self' } ] }");
        assertVerified(1);
        cli.write("app.cml", "{ use: [ { protocol: 'x.Echo', from: 'debug' } ] }");
        assertCause("unknown-environment", "environment");
    }

    @Test
    void theSuggestedLineVerifiesTheUse() {
        realm("#server", "");
        assertCause("unknown-child", "child_urls: { \"#meta/server.cm\": \"PATH.cml\" }");
        cli.write(
                "other.cml",
                "{ capabilities: [ { protocol: 'x.Echo' } ], expose: [ { protocol: 'x.Echo', from: 'self' } ] }");
        cli.write("manifest-lint.json5", "{ child_urls: { \"#meta/server.cm\": \"other.cml\" } }");
        assertVerified(1);
    }

    @Test
    void eachCauseIsTheOneThatRouteGives() {
        realm("parent", "");
        assertCause("no-parent", "realm.cml");
        realm("#server", "");
        cli.write("server.cml", "{ expose: [");
        assertCause("incomplete-manifest", "cannot be read or parsed");
        cli.write("server.cml", "{ include: [ 'lost.shard.cml' ] }");
        assertCause("incomplete-manifest", "include_paths");
        cli.write("realm.cml", "{ children: [ " + APP + " ] }");
        cli.write("app.cml", "{ use: [ { protocol: 'x.Echo', availability: 'transitional' } ] }");
        assertCause("transitional", "Complete the route");
    }

    @Test
    void oneUnverifiedRouteIsEnoughAndRouteShowsItsParent() {
        server();
        realm("#server", "");
        cli.write("second.cml", "{ include: [ 'lost.shard.cml' ], children: [ " + APP + " ] }");
        assertCause("incomplete-manifest", "lost.shard.cml");
        assertThat(cli.run("route app.cml x.Echo").out()).contains("second.cml:1: offers no", "= provided here");
    }

    @Test
    void aMergedShardIsNeitherAComponentNorASecondParent() {
        server();
        cli.write(
                "realm.cml",
                "{ include: [ 'app.shard.cml' ], children: [ { name: 'server', url: '#meta/server.cm' } ] }");
        cli.write(
                "app.shard.cml",
                "{ children: [ " + APP
                        + " ], offer: [ { protocol: 'x.Echo', from: '#server', to: '#app' } ], use: [ { protocol: 'x.Echo', from: '#server' } ] }");
        assertVerified(2);
        assertThat(cli.run("route app.cml x.Echo").out())
                .containsOnlyOnce("offers")
                .doesNotContain("unknown");
        assertThat(cli.run("coverage app.shard.cml").out()).isEqualTo("Verified 1 of 1 use: 100.0%.\n");
    }

    @Test
    void whatCannotBeReadIsListedAndKeepsTheShareBelowFull() {
        cli.write("app.cml", "{ use: [ { protocol: 'fuchsia.component.Realm', from: 'framework' } ] }");
        assertThat(cli.run("coverage --fail-under 100").exit()).isZero();
        cli.write("bad.cml", "{ use: [");
        cli.write("lost.cml", "{ include: [ 'lost.shard.cml' ] }");
        cli.write("odd.cml", "{ use: [ 3 ] }");
        assertThat(coverage().get("unreadable").findValuesAsText("path"))
                .containsExactly("bad.cml", "lost.cml", "odd.cml");
        assertThat(cli.run("coverage --fail-under 25").exit()).isZero();
        assertThat(cli.run("coverage --fail-under 25.01").exit()).isEqualTo(1);
        assertThat(cli.run("coverage --fail-under 101").exit()).isEqualTo(2);
        assertThat(cli.run("coverage --fail-under most").err()).contains("from 0 to 100");
    }

    @Test
    void theUsesOfAnAbsentSdkShardAreCountedOrTheShardIsListed() {
        cli.write("app.cml", "{ include: [ 'syslog/client.shard.cml' ] }");
        assertThat(coverage().get("unverified").findValuesAsText("name")).containsExactly("fuchsia.logger.LogSink");
        assertThat(coverage().has("unreadable")).isFalse();
        assertThat(cli.run("coverage --dialect 2021").out()).contains("Not read", "syslog/client.shard.cml");
    }

    @Test
    void theConfigsThatAssemblyGeneratesAreNotKnown() {
        cli.write("app.cml", "{ use: [ { config: 'x.Echo', key: 'echo', type: 'bool' } ] }");
        cli.write(
                "root.cml",
                "{ children: [ " + APP
                        + ", { name: 'config', url: 'fuchsia-boot:///config#meta/config.cm' } ], offer: [ { config: 'x.Echo', from: '#config', to: '#app' } ] }");
        assertCause("generated-child", "fuchsia-boot:///config#meta/config.cm");
    }

    @Test
    void aParentThatServesOneEditionOfAnAbsentShardIsNamedAsTheCause() {
        cli.write("app.cml", "{ include: [ 'syslog/client.shard.cml' ] }");
        cli.write(
                "realm.cml",
                "{ children: [ " + APP + " ], offer: [ { dictionary: 'diagnostics', from: 'parent', to: '#app' } ] }");
        assertThat(coverage().findValuesAsText("reason")).containsExactly("sdk-shard");
    }

    @Test
    void theLargestGroupComesFirst() {
        realm("#server", "");
        cli.write("lone.cml", "{ use: [ { protocol: [ 'x.A', 'x.B' ] } ] }");
        assertThat(cli.run("coverage").out())
                .containsSubsequence(
                        "2 uses: ",
                        "(no-parent)",
                        "lone.cml:1: protocol `x.A`",
                        "1 use: ",
                        "(unknown-child)",
                        "Verified 0 of 3 uses: 0.0%.");
    }

    @Test
    void onlyAWholeCheckEndsWithTheCount() {
        String line = "1 of 1 use went unverified; `manifest-lint coverage` says why.\n";
        assertThat(cli.run("check").out()).endsWith(line);
        assertThat(cli.run("check --format concise").err()).endsWith(line);
        for (String arguments : List.of("app.cml", "--quiet", "--format json", "--format sarif", "--format github")) {
            assertThat(cli.run("check " + arguments).out()).doesNotContain("went unverified");
        }
    }

    @Test
    void aConfigOfTheWrongTypeIsBrokenOnlyForItsOwnUser() {
        cli.write(
                "realm.cml",
                "{ children: [ " + APP
                        + ", { name: 'good', url: '#meta/good.cm' } ], capabilities: [ { config: 'x.Flag', type: 'bool', value: true } ],"
                        + " offer: [ { config: 'x.Flag', from: 'self', to: [ '#app', '#good' ] } ] }");
        cli.write("app.cml", "{ use: [ { config: 'x.Flag', key: 'flag', type: 'uint8' } ] }");
        cli.write("good.cml", "{ use: [ { config: 'x.Flag', key: 'flag', type: 'bool' } ] }");
        JsonNode who = cli.run("who --format json x.Flag").json();
        assertThat(who.at("/users/0/path").asText()).isEqualTo("good.cml");
        assertThat(who.at("/unserved/0/path").asText()).isEqualTo("app.cml");
        assertThat(cli.run("route app.cml x.Flag").exit()).isEqualTo(1);
        assertThat(cli.run("route good.cml x.Flag").exit()).isZero();
    }
}
