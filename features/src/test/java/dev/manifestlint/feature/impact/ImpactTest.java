package dev.manifestlint.feature.impact;

import static org.assertj.core.api.Assertions.assertThat;

import dev.manifestlint.engine.analysis.Snapshot;
import dev.manifestlint.engine.base.Limits;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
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
        assertThat(impact.failsGate() ? Gate.FAILS : Gate.PASSES)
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

        assertThat(impact()).isEqualTo(new Impact("HEAD", List.of(), List.of(), 0));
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
    void anotherProviderIsAGainAndSoIsAnotherCapabilityUnderTheOldName() {
        project.write("twin.cml", SERVER);
        commit();
        project.write("root.cml", read("root.cml").replace("server.cm", "twin.cm"));
        assertThat(changes(Gate.FAILS))
                .containsExactly(
                        "changed apps/app.cml protocol x.Plain: sys/server.cml (x.Power) > twin.cml (x.Power)");
        assertThat(causes()).containsExactly("added root.cml:1", "removed root.cml:1");
        root("{ protocol: 'fuchsia.boot.RootResource', from: 'parent', to: '#mid', as: 'x.Power' }");
        assertThat(changes(Gate.FAILS)).hasSize(1);
        assertThat(firstChange().rank()).isEqualTo(Change.Rank.PRIVILEGED_GAIN);
        assertThat(firstChange().privileged()).isEqualTo("fuchsia.boot.RootResource");
    }

    @Test
    void theSystemsProviderInPlaceOfAFakeIsAGainButARenamedProviderIsNot() {
        commit();
        project.write(
                "root.cml",
                read("root.cml").replace("name: 'server'", "name: 'fake'").replace("#server", "#fake"));
        assertThat(changes(Gate.PASSES)).isEmpty();
        root(GRANT.replace("#server", "parent"));
        assertThat(changes(Gate.FAILS)).singleElement().asString().endsWith("> outside the project (x.Power)");
    }

    @Test
    void theConfigurationCanChangeAProviderAndSaysWhatIsPrivileged() {
        project.write("twin.cml", SERVER);
        commit();
        project.write(
                "manifest-lint.json5",
                "{ child_urls: { '#meta/server.cm': 'twin.cml' }, restrict: [ { capability: 'x.Power', to: [] } ] }");
        assertThat(changes(Gate.FAILS)).singleElement().asString().endsWith("> twin.cml (x.Power)");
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
        assertThat(changes(Gate.FAILS)).isEmpty();
    }

    private List<String> notCompared() {
        assertThat(impact().failsGate()).isTrue();
        return impact().unread().stream()
                .map(place -> lineOf(place.span()) + " " + place.label())
                .toList();
    }

    @Test
    void aPrivilegeOfAProgramIsAPrivilegedGain() {
        project.write("lone.cml", GOOD);
        commit();
        project.write(
                "lone.cml", "{ program: { runner: 'elf', main_process_critical: 'false', use_next_vdso: 'true' } }");
        assertThat(changes(Gate.PASSES)).isEmpty();
        project.write("lone.cml", "{ program: { runner: 'elf',\n main_process_critical: 'true' } }");
        assertThat(changes(Gate.FAILS)).containsExactly("gained lone.cml program main_process_critical");
        assertThat(firstChange().rank()).isEqualTo(Change.Rank.PRIVILEGED_GAIN);
        assertThat(causes()).containsExactly("added lone.cml:2");
    }

    @Test
    void aDeclarationCanWidenOrNarrowWhatItServes() {
        routeDisk("", "r*");
        commit();
        project.write("sys/server.cml", SERVER.replace("'/disk'", "'/disk/pub'"));
        assertThat(changes(Gate.PASSES)).containsExactly("changed apps/app.cml directory disk: /disk > /disk/pub");
        commit();
        project.write("sys/server.cml", SERVER);
        assertThat(changes(Gate.FAILS)).containsExactly("changed apps/app.cml directory disk: /disk/pub > /disk");
        assertThat(causes()).containsExactly("added sys/server.cml:2", "removed sys/server.cml:2");
    }

    private void twoApps(String second, String offers) {
        project.write(
                "mid.cml",
                "{ children: [ { name: 'a', url: '#meta/app.cm' }, { name: '" + second
                        + "', url: '#meta/app.cm' } ], offer: [ " + offers + " ] }");
    }

    @Test
    void aFolderWidensForOneInstanceEvenIfAnotherHadItAll() {
        routeDisk("", "r*");
        String offers =
                "{ directory: 'disk', from: 'parent', to: '#a' }, { directory: 'disk', from: 'parent', to: '#b', subdir: 'x' }";
        twoApps("b", offers);
        commit();
        twoApps("b", offers.replace(", subdir: 'x'", ""));
        assertThat(changes(Gate.FAILS))
                .containsExactly("changed apps/app.cml directory disk: /x under mid.cml #b > / under mid.cml #b");
        twoApps("c", offers.replace("#b", "#c"));
        assertThat(changes(Gate.PASSES)).isEmpty();
    }

    @Test
    void aFurtherInstanceIsAGainButAMovedOneIsNot() {
        commit();
        twoApps("app", RENAME.replace("#app", "all"));
        assertThat(changes(Gate.FAILS))
                .containsExactly(
                        "changed apps/app.cml protocol x.Plain: absent under mid.cml #a > works under mid.cml #a");
        project.write("mid.cml", "{}");
        project.write(
                "root.cml",
                "{ " + children("server", "app") + ", offer: [ " + RENAME.replace("parent", "#server") + " ] }");
        assertThat(changes(Gate.PASSES)).isEmpty();
    }

    @Test
    void aRestrictedRunnerIsAGain() {
        project.write("manifest-lint.json5", "{ restrict: [ { capability: 'strong', to: [] } ] }");
        project.write("lone.cml", GOOD);
        commit();
        project.write("lone.cml", GOOD.replace("elf", "plain"));
        assertThat(changes(Gate.PASSES)).isEmpty();
        project.write("lone.cml", GOOD.replace("elf", "strong"));
        assertThat(changes(Gate.FAILS)).containsExactly("gained lone.cml runner strong");
    }

    @Test
    void aTestGainsTheRealServiceInPlaceOfAnInjectedOne() {
        String test = "{ \"program\": { \"binary\": \"t\" }, \"facets\": { \"fuchsia.test\": { %s } } }";
        project.write("t.cmx", test.formatted("\"injected-services\": { \"x.Net\": \"fake\" }"));
        commit();
        project.write("t.cmx", test.formatted("\"system-services\": [ \"x.Net\" ]"));
        assertThat(changes(Gate.FAILS)).containsExactly("changed t.cmx protocol x.Net: fake > the system");
        commit();
        project.write("t.cmx", test.formatted("\"injected-services\": { \"x.Net\": \"fake\" }"));
        assertThat(changes(Gate.PASSES)).containsExactly("changed t.cmx protocol x.Net: the system > fake");
    }

    @Test
    void aChangeCannotExcludeWhatItGrants() {
        commit();
        project.write("vendor/a.cmx", cmx("'features': [ 'hub' ]"));
        project.write("manifest-lint.json5", "{ exclude: [ 'vendor' ] }");
        assertThat(changes(Gate.FAILS)).containsExactly("gained vendor/a.cmx feature hub");
        commit();
        project.write("vendor/a.cmx", cmx("'features': [ 'hub', 'vulkan' ]"));
        assertThat(changes(Gate.PASSES)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"manifest-lint.json5|{ fragments: [ \"a.cmx\" ] }|`fragments`", ".gitignore|a.cmx|ignored"})
    void aComponentThatIsTakenOutOfViewFailsTheGate(String file, String text, String cause) {
        project.write("a.cmx", cmx(""));
        commit();
        project.write("a.cmx", cmx("'features': [ 'hub' ]"));
        project.write(file, text);
        assertThat(notCompared())
                .singleElement()
                .asString()
                .startsWith("a.cmx:1")
                .contains(cause);
    }

    @Test
    void aNewIncludeThatCannotBeReadFailsTheGateAndAnOldOneDoesNot() {
        commit();
        project.write("apps/app.cml", "{ include: [ 'gone.shard.cml' ] }");
        assertThat(notCompared()).containsExactly("apps/app.cml:1 includes `gone.shard.cml`, which cannot be read");
        commit();
        project.write("apps/app.cml", "{ include: [ 'gone.shard.cml' ], facets: {} }");
        assertThat(changes(Gate.PASSES)).isEmpty();
        mid(RENAME + ", { protocol: 'x.Power', from: 'parent', to: '#app' }");
        assertThat(changes(Gate.FAILS)).isEmpty();
        assertThat(firstChange().receivers()).isEqualTo("the child `#app`, whose manifest cannot be read in full");
    }

    @Test
    void anEditPastTheLimitOnIncludesFailsTheGate() {
        for (int i = 0; i <= Limits.INCLUDE_DEPTH; i++) {
            project.write("s" + i + ".shard.cml", "{ include: [ '//s" + (i + 1) + ".shard.cml' ] }");
        }
        String last = "s" + (Limits.INCLUDE_DEPTH + 1) + ".shard.cml";
        project.write(last, "{}");
        project.write("lone.cml", "{ include: [ '//s0.shard.cml' ] }");
        commit();
        assertThat(changes(Gate.PASSES)).isEmpty();
        project.write(last, "{ use: [ { protocol: 'x.Power' } ] }");
        assertThat(notCompared()).isNotEmpty().allMatch(reason -> reason.endsWith("more than 100 includes deep"));
    }

    @Test
    void aFilterThatIsDroppedFailsTheGateAndOneThatIsAddedDoesNot() {
        app("{ event_stream: 'started' }");
        root("{ event_stream: 'started', from: 'parent', to: '#mid' }");
        String offer = "{ event_stream: 'started', from: 'parent', to: '#app'%s }";
        mid(offer.formatted(""));
        commit();
        mid(offer.formatted(", scope: '#app'"));
        assertThat(changes(Gate.PASSES)).isEmpty();
        commit();
        mid(offer.formatted(""));
        assertThat(notCompared()).singleElement().asString().contains("filter");
    }

    @Test
    void anEditOnRoutesTooManyToListFailsTheGate() {
        nestDictionaries(8);
        commit();
        project.write("c1.cml", read("c1.cml") + "// A comment.");
        assertThat(changes(Gate.PASSES)).isEmpty();
        project.write("c4.cml", read("c4.cml").replace("'#c' }", "'#b' }"));
        assertThat(notCompared()).containsExactly("c0.cml:1 has too many routes for its instances to be compared");
    }

    @Test
    void anotherDictionaryOutOfTheSameOneIsAGain() {
        root("{ dictionary: 'all', from: 'parent', to: '#mid' }");
        mid("{ dictionary: 'small', from: 'parent/all', to: '#app', as: 'kit' }");
        app("{ dictionary: 'kit', path: '/svc' }");
        commit();
        mid("{ dictionary: 'large', from: 'parent/all', to: '#app', as: 'kit' }");
        assertThat(changes(Gate.FAILS))
                .containsExactly(
                        "changed apps/app.cml dictionary kit: outside the project (small) > outside the project (large)");
    }
}
