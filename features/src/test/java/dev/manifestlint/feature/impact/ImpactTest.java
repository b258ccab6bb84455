package dev.manifestlint.feature.impact;

import static org.assertj.core.api.Assertions.assertThat;

import dev.manifestlint.engine.analysis.Snapshot;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ImpactTest extends RealmTest {
    private static final String DISK = "{ directory: 'disk', path: '/d', rights: [ '%s' ] }";

    /** The verdict of {@code --fail-on-gain}. */
    private enum Gate {
        PASSES,
        FAILS
    }

    private Commit base;

    private void commit() {
        base = new Commit(project.root);
    }

    private void delete(String... paths) {
        for (String path : paths) {
            assertThat(project.root.resolve(path).toFile().delete()).as(path).isTrue();
        }
    }

    private Impact impact() {
        Snapshot now = snapshot();
        return Impact.since("HEAD", List.of(base.asBaseOf(now)), now);
    }

    /** Asserts the gate's verdict, and describes each change to what a component itself can reach. */
    private List<String> changes(Gate expected) {
        Impact impact = impact();
        List<String> changes = impact.changes().stream()
                .filter(change -> change.receivers().isEmpty())
                .map(ImpactTest::describe)
                .toList();
        assertThat(impact.widens() || impact.mayHideGains() ? Gate.FAILS : Gate.PASSES)
                .as(changes.toString())
                .isEqualTo(expected);
        return changes;
    }

    private static String describe(Change change) {
        String what = String.join(
                " ",
                change.kind().name().toLowerCase(Locale.ROOT),
                change.path(),
                change.route().type(),
                change.route().name());
        return change.kind() == Change.Kind.CHANGED ? what + ": " + change.before() + " > " + change.after() : what;
    }

    private Change firstChange() {
        return impact().changes().get(0);
    }

    private List<String> causes() {
        return firstChange().causes().stream()
                .map(cause -> (cause.added() ? "added " : "removed ")
                        + lineOf(cause.place().span()))
                .toList();
    }

    private void routeDisk(String options, String rights) {
        root("{ directory: 'disk', from: '#server', to: '#mid'" + options + " }");
        mid("{ directory: 'disk', from: 'parent', to: '#app' }");
        app(DISK.formatted(rights));
    }

    @Test
    void oneOfferAtTheTopIsAGainAtTheBottom() {
        root("");
        commit();
        root(GRANT);
        assertThat(changes(Gate.FAILS)).containsExactly("gained apps/app.cml protocol x.Plain");
        assertThat(causes()).containsExactly("added root.cml:2");
        commit();
        root("");
        assertThat(changes(Gate.PASSES)).containsExactly("lost apps/app.cml protocol x.Plain");
        assertThat(causes()).containsExactly("removed root.cml:2");
    }

    @Test
    void anOfferThatNothingUsesAndAUseThatNothingOffersGrantNothing() {
        commit();
        root(GRANT + ", { directory: 'disk', from: '#server', to: '#mid' }");
        app("{ protocol: [ 'x.Plain', 'x.Other' ] }");
        assertThat(changes(Gate.PASSES)).isEmpty();
    }

    @Test
    void reformattingReorderingAndMovingGiveNothing() {
        project.write("old.cmx", cmx("'features': [ 'hub', 'vulkan' ]"));
        commit();
        project.write("moved/app.cml", read("apps/app.cml"));
        base.renamed("apps/app.cml", "moved/app.cml");
        delete("apps/app.cml", "sys/server.cml", "old.cmx");
        project.write(
                "moved/server.cml", "// Tidied.\n" + SERVER.replace("'", "\"").replace(" ", "\n "));
        project.write("moved/new.cmx", cmx("'features': [ 'vulkan', 'hub' ]").replace(" ", "\n "));
        project.write("grant.shard.cml", "{ offer: [ " + GRANT + " ] }");
        project.write("root.cml", "{ include: [ '//grant.shard.cml' ], " + children("mid", "server") + " }");

        assertThat(impact()).isEqualTo(new Impact("HEAD", List.of(), List.of(), false, 0));
    }

    @Test
    void aShardsEditReachesItsIncludersAndANewIncludeIsTheCause() {
        String including = cmx("").replaceFirst("\\{", "{\n\n\"include\": [ \"//s.shard.cmx\" ],");
        project.write("s.shard.cmx", "{ \"sandbox\": { \"services\": [ \"x.A\" ] } }");
        project.write("a.cmx", including);
        project.write("b.cmx", cmx(""));
        commit();
        project.write("b.cmx", including);
        assertThat(changes(Gate.FAILS)).containsExactly("gained b.cmx protocol x.A");
        assertThat(causes()).containsExactly("added b.cmx:3");
        commit();
        project.write(
                "s.shard.cmx",
                "{ \"sandbox\": { \"dev\": [ \"class/gpu\" ], \"features\": [ \"deprecated-shell\" ] } }");
        assertThat(changes(Gate.FAILS))
                .containsExactly(
                        "gained a.cmx feature deprecated-shell", "gained b.cmx feature deprecated-shell",
                        "gained a.cmx dev class/gpu", "gained b.cmx dev class/gpu",
                        "lost a.cmx protocol x.A", "lost b.cmx protocol x.A");
        assertThat(causes()).containsExactly("added s.shard.cmx:1");
        commit();
        delete("a.cmx");
        assertThat(causes()).containsExactly("removed a.cmx:3");
    }

    @Test
    void anSdkShardThatIsNotOnDiskGrantsWhatItUses() {
        project.write("lone.cml", "{}");
        commit();
        project.write("lone.cml", "{\n include: [ 'syslog/client.shard.cml' ] }");
        assertThat(changes(Gate.FAILS)).containsExactly("gained lone.cml protocol fuchsia.logger.LogSink");
        assertThat(causes()).containsExactly("added lone.cml:2");
    }

    @Test
    void rightsWidenAndNarrowAndARouteBreaksForLackOfThem() {
        routeDisk("", "r*");
        commit();
        routeDisk("", "rw*");
        assertThat(changes(Gate.FAILS)).containsExactly("changed apps/app.cml directory disk: r* > rw*");
        commit();
        routeDisk("", "r*");
        assertThat(changes(Gate.PASSES)).containsExactly("changed apps/app.cml directory disk: rw* > r*");
        routeDisk(", rights: [ 'r*' ]", "rw*");
        assertThat(changes(Gate.PASSES)).containsExactly("lost apps/app.cml directory disk");
        assertThat(causes()).containsExactly("added root.cml:2", "removed root.cml:2");
    }

    @Test
    void droppingASubdirWidens() {
        routeDisk(", subdir: 'a'", "r*");
        commit();
        routeDisk("", "r*");
        assertThat(changes(Gate.FAILS)).containsExactly("changed apps/app.cml directory disk: /a > /");
        routeDisk(", subdir: 'a/b'", "r*");
        assertThat(changes(Gate.PASSES)).containsExactly("changed apps/app.cml directory disk: /a > /a/b");
    }

    @Test
    void anotherProviderIsNoGainButAnotherCapabilityUnderTheOldNameIs() {
        project.write("twin.cml", SERVER);
        commit();
        project.write("root.cml", read("root.cml").replace("server.cm", "twin.cm"));
        assertThat(changes(Gate.PASSES))
                .containsExactly(
                        "changed apps/app.cml protocol x.Plain: sys/server.cml (x.Power) > twin.cml (x.Power)");
        assertThat(causes()).containsExactly("added root.cml:1", "removed root.cml:1");
        root("{ protocol: 'fuchsia.boot.RootResource', from: 'parent', to: '#mid', as: 'x.Power' }");
        assertThat(changes(Gate.FAILS)).hasSize(1);
        assertThat(firstChange().rank()).isEqualTo(Change.Rank.PRIVILEGED_GAIN);
        assertThat(firstChange().privileged()).isEqualTo("fuchsia.boot.RootResource");
    }

    @Test
    void theConfigurationCanChangeAProviderAndSaysWhatIsPrivileged() {
        project.write("twin.cml", SERVER);
        commit();
        project.write(
                "manifest-lint.json5",
                "{ child_urls: { '#meta/server.cm': 'twin.cml' }, restrict: [ { capability: 'x.Power', to: [] } ] }");
        assertThat(changes(Gate.PASSES)).singleElement().asString().endsWith("> twin.cml (x.Power)");
        assertThat(causes()).containsExactly("added root.cml:1", "removed root.cml:1");
        assertThat(firstChange().privileged()).isEqualTo("x.Power");
    }

    @Test
    void oneParentOfTwoCanRepairOrBreakTheRoute() {
        project.write("twin.cml", "{ " + children("app") + " }");
        project.write(
                "root.cml",
                "{ " + children("server", "mid", "twin") + ", offer: [ "
                        + GRANT.replace("'#mid'", "[ '#mid', '#twin' ]") + " ] }");
        commit();
        project.write("twin.cml", read("mid.cml"));
        assertThat(changes(Gate.FAILS))
                .containsExactly(
                        "changed apps/app.cml protocol x.Plain: broken under twin.cml #app > works under twin.cml #app");
        commit();
        mid("");
        assertThat(changes(Gate.PASSES))
                .containsExactly(
                        "changed apps/app.cml protocol x.Plain: works under mid.cml #app > broken under mid.cml #app");
    }

    @Test
    void aComponentWithNoKnownParentGainsWhatItAsksForButNotByLosingItsParent() {
        mid("");
        commit();
        project.write("mid.cml", "{}");
        assertThat(changes(Gate.PASSES)).isEmpty();
        project.write("new.cml", "{ program: { runner: 'elf', binary: 'bin/new' }, use: [ { protocol: 'x.New' } ] }");
        assertThat(changes(Gate.FAILS)).containsExactly("gained new.cml protocol x.New");
    }

    @Test
    void aRunnerThatMovesToTheProgramIsNoGain() {
        app("{ runner: 'elf' }");
        commit();
        project.write("apps/app.cml", GOOD);
        assertThat(changes(Gate.PASSES)).isEmpty();
    }

    @Test
    void whatIsPutIntoADictionaryIsGainedByWhoeverHasIt() {
        bundle();
        String full = read("mid.cml");
        project.write("mid.cml", full.replaceFirst("\\{ protocol: .*? }", ""));
        app("{ dictionary: 'kit', path: '/svc' }");
        commit();
        project.write("mid.cml", full);
        assertThat(changes(Gate.FAILS)).containsExactly("gained apps/app.cml protocol x.Plain");
    }

    @Test
    void anOfferToACollectionIsAGainButADeletedChildIsNot() {
        commit();
        collection();
        assertThat(changes(Gate.FAILS)).isEmpty();
        assertThat(firstChange().receivers()).contains("#guests");
        mid(RENAME);
        delete("apps/app.cml");
        assertThat(changes(Gate.PASSES)).containsExactly("lost apps/app.cml protocol x.Plain");
    }

    @ParameterizedTest
    @ValueSource(strings = {"apps/app.cml", "mid.cml", "sys/server.cml"})
    void aFileThatDoesNotParseNeitherLosesNorGains(String path) {
        String sound = read(path);
        commit();
        project.write(path, "{ ]");
        assertThat(changes(Gate.FAILS)).isEmpty();
        assertThat(impact().unread().get(0).span().file().path()).isEqualTo(path);
        commit();
        assertThat(changes(Gate.PASSES)).isEmpty();
        project.write(path, sound);
        assertThat(changes(Gate.PASSES)).isEmpty();
    }
}
