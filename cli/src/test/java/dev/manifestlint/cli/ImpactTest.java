package dev.manifestlint.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code impact}, on repositories that the real git made. */
class ImpactTest extends RealmTest {
    private static final String DISK = "{ directory: 'disk', path: '/d', rights: [ '%s' ] }";

    private void commit() throws Exception {
        Git.start(cli.root);
    }

    private JsonNode json() {
        Cli.Result result = cli.run("impact HEAD --format json");
        assertThat(result.exit()).as(result.err()).isZero();
        return result.json();
    }

    /** Each change in a line, after asserting what the gate makes of them. */
    private List<String> changes(int gate) {
        List<String> changes = new ArrayList<>();
        for (JsonNode each : json().get("changes")) {
            changes.add(Stream.of("kind", "path", "type", "name")
                            .map(field -> each.get(field).asText())
                            .collect(Collectors.joining(" "))
                    + (each.has("before")
                            ? ": " + each.get("before").asText() + " > "
                                    + each.get("after").asText()
                            : ""));
        }
        assertThat(cli.run("impact HEAD --fail-on-gain").exit())
                .as(changes.toString())
                .isEqualTo(gate);
        return changes;
    }

    private List<String> causes() {
        List<String> causes = new ArrayList<>();
        json().at("/changes/0/causes")
                .forEach(each -> causes.add(
                        each.get("edit").asText() + " " + each.get("path").asText() + ":" + each.get("line")));
        return causes;
    }

    private void routeDisk(String options, String rights) {
        root("{ directory: 'disk', from: '#server', to: '#mid'" + options + " }");
        mid("{ directory: 'disk', from: 'parent', to: '#app' }");
        app(DISK.formatted(rights));
    }

    @Test
    void oneOfferAtTheTopIsAGainAtTheBottom() throws Exception {
        root("");
        commit();
        root(GRANT);
        assertThat(changes(1)).containsExactly("gained apps/app.cml protocol x.Plain");
        assertThat(causes()).containsExactly("added root.cml:2");
        commit();
        root("");
        assertThat(changes(0)).containsExactly("lost apps/app.cml protocol x.Plain");
        assertThat(causes()).containsExactly("removed root.cml:2");
    }

    @Test
    void anOfferThatNothingUsesAndAUseThatNothingOffersGrantNothing() throws Exception {
        commit();
        root(GRANT + ", { directory: 'disk', from: '#server', to: '#mid' }");
        app("{ protocol: [ 'x.Plain', 'x.Other' ] }");
        assertThat(changes(0)).isEmpty();
    }

    @Test
    void reformattingReorderingAndMovingGiveNothing() throws Exception {
        cli.write("old.cmx", cmx("'features': [ 'hub', 'vulkan' ]"));
        commit();
        Git.shell(cli.root, "mkdir moved; mv apps/app.cml moved/; rm sys/server.cml old.cmx");
        cli.write("moved/server.cml", "// Tidied.\n" + SERVER.replace("'", "\"").replace(" ", "\n "));
        cli.write("moved/new.cmx", cmx("'features': [ 'vulkan', 'hub' ]").replace(" ", "\n "));
        cli.write("grant.shard.cml", "{ offer: [ " + GRANT + " ] }");
        cli.write("root.cml", "{ include: [ '//grant.shard.cml' ], " + children("mid", "server") + " }");
        assertThat(json().toString()).isEqualTo("{\"version\":1,\"changes\":[]}");
        assertThat(cli.run("impact HEAD").out()).isEqualTo("No component gains or loses anything since `HEAD`.\n");
    }

    @Test
    void aShardsEditReachesItsIncludersAndANewIncludeIsTheCause() throws Exception {
        String including = cmx("").replaceFirst("\\{", "{\n\n\"include\": [ \"//s.shard.cmx\" ],");
        cli.write("s.shard.cmx", "{ \"sandbox\": { \"services\": [ \"x.A\" ] } }");
        cli.write("a.cmx", including);
        cli.write("b.cmx", cmx(""));
        commit();
        cli.write("b.cmx", including);
        assertThat(changes(1)).containsExactly("gained b.cmx protocol x.A");
        assertThat(causes()).containsExactly("added b.cmx:3");
        commit();
        cli.write(
                "s.shard.cmx",
                "{ \"sandbox\": { \"dev\": [ \"class/gpu\" ], \"features\": [ \"deprecated-shell\" ] } }");
        assertThat(changes(1))
                .containsExactly(
                        "gained a.cmx feature deprecated-shell", "gained b.cmx feature deprecated-shell",
                        "gained a.cmx dev class/gpu", "gained b.cmx dev class/gpu",
                        "lost a.cmx protocol x.A", "lost b.cmx protocol x.A");
        assertThat(causes()).containsExactly("added s.shard.cmx:1");
        commit();
        Git.shell(cli.root, "rm a.cmx");
        assertThat(causes()).containsExactly("removed a.cmx:3");
    }

    @Test
    void anSdkShardThatIsNotOnDiskGrantsWhatItUses() throws Exception {
        cli.write("lone.cml", "{}");
        commit();
        cli.write("lone.cml", "{\n include: [ 'syslog/client.shard.cml' ] }");
        assertThat(changes(1)).containsExactly("gained lone.cml protocol fuchsia.logger.LogSink");
        assertThat(causes()).containsExactly("added lone.cml:2");
    }

    @Test
    void rightsWidenAndNarrowAndARouteBreaksForLackOfThem() throws Exception {
        routeDisk("", "r*");
        commit();
        routeDisk("", "rw*");
        assertThat(changes(1)).containsExactly("changed apps/app.cml directory disk: r* > rw*");
        commit();
        routeDisk("", "r*");
        assertThat(changes(0)).containsExactly("changed apps/app.cml directory disk: rw* > r*");
        routeDisk(", rights: [ 'r*' ]", "rw*");
        assertThat(changes(0)).containsExactly("lost apps/app.cml directory disk");
        assertThat(causes()).containsExactly("added root.cml:2", "removed root.cml:2");
    }

    @Test
    void droppingASubdirWidens() throws Exception {
        routeDisk(", subdir: 'a'", "r*");
        commit();
        routeDisk("", "r*");
        assertThat(changes(1)).containsExactly("changed apps/app.cml directory disk: /a > /");
        routeDisk(", subdir: 'a/b'", "r*");
        assertThat(changes(0)).containsExactly("changed apps/app.cml directory disk: /a > /a/b");
    }

    @Test
    void anotherProviderIsNoGainButAnotherCapabilityUnderTheOldNameIs() throws Exception {
        cli.write("twin.cml", SERVER);
        commit();
        cli.write("root.cml", cli.read("root.cml").replace("server.cm", "twin.cm"));
        assertThat(changes(0))
                .containsExactly(
                        "changed apps/app.cml protocol x.Plain: sys/server.cml (x.Power) > twin.cml (x.Power)");
        assertThat(causes()).containsExactly("added root.cml:1", "removed root.cml:1");
        root("{ protocol: 'fuchsia.boot.RootResource', from: 'parent', to: '#mid', as: 'x.Power' }");
        assertThat(changes(1)).hasSize(1);
        assertThat(cli.run("impact HEAD").out())
                .startsWith("Privileged gains\n")
                .contains("fuchsia.boot.RootResource");
    }

    @Test
    void theConfigurationCanChangeAProviderAndSaysWhatIsPrivileged() throws Exception {
        cli.write("twin.cml", SERVER);
        commit();
        cli.write(
                "manifest-lint.json5",
                "{ child_urls: { '#meta/server.cm': 'twin.cml' }, restrict: [ { capability: 'x.Power', to: [] } ] }");
        assertThat(changes(0)).singleElement().asString().endsWith("> twin.cml (x.Power)");
        assertThat(causes()).containsExactly("added root.cml:1", "removed root.cml:1");
        assertThat(json().at("/changes/0/privileged").asBoolean()).isTrue();
    }

    @Test
    void oneParentOfTwoCanMendOrBreakIt() throws Exception {
        cli.write("twin.cml", "{ " + children("app") + " }");
        cli.write(
                "root.cml",
                "{ " + children("server", "mid", "twin") + ", offer: [ "
                        + GRANT.replace("'#mid'", "[ '#mid', '#twin' ]") + " ] }");
        commit();
        cli.write("twin.cml", cli.read("mid.cml"));
        assertThat(changes(1))
                .containsExactly(
                        "changed apps/app.cml protocol x.Plain: broken under twin.cml #app > works under twin.cml #app");
        commit();
        mid("");
        assertThat(changes(0))
                .containsExactly(
                        "changed apps/app.cml protocol x.Plain: works under mid.cml #app > broken under mid.cml #app");
    }

    @Test
    void aComponentWithNoKnownParentGainsWhatItAsksForButNotByLosingItsParent() throws Exception {
        mid("");
        commit();
        cli.write("mid.cml", "{}");
        assertThat(changes(0)).isEmpty();
        cli.write("new.cml", "{ program: { runner: 'elf', binary: 'bin/new' }, use: [ { protocol: 'x.New' } ] }");
        assertThat(changes(1)).containsExactly("gained new.cml protocol x.New");
    }

    @Test
    void aRunnerThatMovesToTheProgramIsNoGain() throws Exception {
        app("{ runner: 'elf' }");
        commit();
        cli.write("apps/app.cml", GOOD);
        assertThat(changes(0)).isEmpty();
    }

    @Test
    void whatIsPutIntoADictionaryIsGainedByWhoeverHasIt() throws Exception {
        bundle();
        String full = cli.read("mid.cml");
        cli.write("mid.cml", full.replaceFirst("\\{ protocol: .*? }", ""));
        app("{ dictionary: 'kit', path: '/svc' }");
        commit();
        cli.write("mid.cml", full);
        assertThat(changes(1)).containsExactly("gained apps/app.cml protocol x.Plain");
    }

    @Test
    void anOfferToACollectionIsAGainButADeletedChildIsNot() throws Exception {
        commit();
        collection();
        assertThat(changes(1)).isEmpty();
        assertThat(json().at("/handedOn/0/to").asText()).contains("#guests");
        mid(RENAME);
        Git.shell(cli.root, "rm apps/app.cml");
        assertThat(changes(0)).containsExactly("lost apps/app.cml protocol x.Plain");
    }

    @ParameterizedTest
    @ValueSource(strings = {"apps/app.cml", "mid.cml", "sys/server.cml"})
    void aFileThatDoesNotParseNeitherLosesNorGains(String path) throws Exception {
        String sound = cli.read(path);
        commit();
        cli.write(path, "{ ]");
        assertThat(changes(1)).isEmpty();
        assertThat(json().at("/unreadable/0/path").asText()).isEqualTo(path);
        commit();
        assertThat(changes(0)).isEmpty();
        cli.write(path, sound);
        assertThat(changes(0)).isEmpty();
    }

    @Test
    void excludedComponentsAreCountedAndLeftOut() throws Exception {
        commit();
        cli.write("vendor/a.cmx", cmx("'features': [ 'hub' ]"));
        assertThat(cli.run("impact HEAD --exclude vendor --fail-on-gain"))
                .isEqualTo(new Cli.Result(
                        0,
                        "No component gains or loses anything since `HEAD`. The configuration excludes 1 more.\n",
                        ""));
    }

    @Test
    void markdownIsInertAndFitsInAComment() throws Exception {
        commit();
        cli.write("a.cmx", cmx("'dev': [ '<img src=x>|`[a](b) @team\\n# www.example.com' ]"));
        assertThat(cli.run("impact HEAD --format markdown").out().replaceAll("<code>[^<`|]*</code>|`[^`|<]+`", ""))
                .doesNotContain("<", "@", "[", "`", "www.")
                .contains("\n|  | gains dev ");
        cli.write(
                "z.cmx",
                cmx("'features': [ 'deprecated-shell' ], 'services': [ "
                        + IntStream.range(0, 2000)
                                .mapToObj(n -> "'x.S" + n + "'")
                                .collect(Collectors.joining(",")) + " ]"));
        String markdown = cli.run("impact HEAD --format markdown").out();
        assertThat(markdown)
                .hasSizeLessThan(65_536)
                .contains("deprecated-shell", "2002 gains (1 privileged)", "Not shown");
    }

    @Test
    void duringAMergeWhatTheOtherSideGrantedIsOld() throws Exception {
        commit();
        cli.write("theirs.cmx", cmx("'features': [ 'hub' ]"));
        Git.shell(
                cli.root,
                "git checkout -qb other; git add -A; git commit -qm theirs; git checkout -q main; git merge -q --no-ff --no-commit other");
        cli.write("ours.cmx", cmx("'features': [ 'vulkan' ]"));
        assertThat(changes(1)).containsExactly("gained ours.cmx feature vulkan");
    }

    @Test
    void underASourceRootThatIsNewEverythingIsGained() throws Exception {
        commit();
        cli.write("team/a.cmx", cmx("'features': [ 'hub' ]"));
        assertThat(cli.run("impact HEAD --source-root team").out()).contains("  a.cmx\n    + gains feature `hub`");
    }

    @Test
    void anUnknownRevisionIsBadUsage() throws Exception {
        commit();
        assertThat(failure("impact nowhere")).contains("no revision `nowhere`");
    }
}
