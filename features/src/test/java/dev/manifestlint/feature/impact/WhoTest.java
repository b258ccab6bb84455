package dev.manifestlint.feature.impact;

import static org.assertj.core.api.Assertions.assertThat;

import dev.manifestlint.fact.Manifest;
import dev.manifestlint.fact.route.Route;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WhoTest extends RealmTest {
    private Who who(String capability) {
        return Who.reaches(capability, snapshot().reach());
    }

    private List<String> providers(String capability) {
        return who(capability).providers().stream()
                .map(source -> lineOf(source.span()) + " " + source.name())
                .toList();
    }

    private List<String> users(String capability) {
        return describe(who(capability).users());
    }

    private List<String> unserved(String capability) {
        return describe(who(capability).unserved());
    }

    private List<String> exits(String capability) {
        return who(capability).exits().stream()
                .map(exit -> lineOf(exit.place().span()) + " " + exit.name())
                .toList();
    }

    private static List<String> describe(List<List<Route>> byUser) {
        return byUser.stream()
                .map(routes ->
                        lineOf(routes.get(0).span()) + " " + routes.get(0).name())
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"x.Power", "x.Plain", "x.P*"})
    void anyNameOnTheRouteFindsBothEnds(String name) {
        assertThat(providers(name)).containsExactly("sys/server.cml:1 x.Power");
        assertThat(users(name)).containsExactly("apps/app.cml:2 x.Plain");
        assertThat(exits(name)).isEmpty();
    }

    @Test
    void twoUsesInOneShardAreListedInTheirOrder() {
        String use = "\n{ protocol: 'x.Log', path: '/svc/%d' },";
        project.write(
                "log.shard.cml",
                "{ use: [" + IntStream.range(0, 6).mapToObj(use::formatted).collect(Collectors.joining()) + " ] }");
        project.write("lone.cml", "{ include: [ '//log.shard.cml' ] }");
        assertThat(who("x.Log").users().get(0))
                .map(route -> route.hops().get(0).span().line())
                .containsExactly(2, 3, 4, 5, 6, 7);
    }

    @Test
    void aBrokenRouteDoesNotReach() {
        root("");
        assertThat(users("x.Power")).isEmpty();
        assertThat(unserved("x.Power")).containsExactly("apps/app.cml:2 x.Plain");
    }

    @ParameterizedTest
    @ValueSource(strings = {"optional", "transitional"})
    void norDoesOneThatMayBeAbsentAndIs(String availability) {
        app("{ protocol: 'x.Plain', availability: '" + availability + "' }");
        assertThat(users("x.Power")).hasSize(1);
        root("");
        assertThat(users("x.Power")).isEmpty();
        root("{ protocol: 'x.Power', from: 'void', to: '#mid', availability: 'optional' }");
        assertThat(users("x.Power")).isEmpty();
    }

    @Test
    void oneParentOfSeveralIsEnough() {
        project.write("other.cml", "{ " + children("app") + " }");
        assertThat(users("x.Plain")).containsExactly("apps/app.cml:2 x.Plain");
        assertThat(unserved("x.Plain")).isEmpty();
    }

    @Test
    void aShardIsNeitherAUserNorAParent() {
        project.write("uses.shard.cml", "{ use: [ { protocol: 'x.Plain' } ] }");
        project.write("apps/app.cml", "{\n\n  include: [ '//uses.shard.cml' ] }");
        project.write("kids.shard.cml", "{ " + children("app") + " }");
        project.write("mid.cml", "{ include: [ '//kids.shard.cml' ], offer: [ " + RENAME + " ] }");
        assertThat(users("x.Plain")).containsExactly("apps/app.cml:3 x.Plain");
        project.write("mid.cml", "{ include: [ '//kids.shard.cml' ] }");
        assertThat(users("x.Plain")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"{ protocol: 'x.Plain', from: 'parent/kit' }", "{ dictionary: 'kit', path: '/svc' }"})
    void aDictionaryHidesNothing(String use) {
        bundle();
        app(use);
        assertThat(users("x.Power")).containsExactly("apps/app.cml:2 x.Plain");
        assertThat(providers("kit")).doesNotContain("sys/server.cml:1 x.Power");
    }

    @Test
    void anAggregateHasEveryProvider() {
        for (String name : List.of("one", "two")) {
            project.write(
                    name + ".cml",
                    "{ capabilities: [ { service: '" + name + "' } ], expose: [ { service: '" + name
                            + "', from: 'self', as: 'x.S' } ] }");
        }
        project.write(
                "top.cml",
                "{ " + children("one", "two")
                        + ",\n expose: [ { service: 'x.S', from: [ '#one', '#two' ], as: 'x.All' } ] }");
        assertThat(providers("x.All")).containsExactly("one.cml:1 one", "two.cml:1 two");
        assertThat(exits("x.All")).containsExactly("top.cml:2 x.All");
    }

    @Test
    void storageGivesItsOwnerTheDirectoryAndItsUsersOnlyTheStorage() {
        root("{ directory: 'disk', from: '#server', to: '#mid' }");
        project.write(
                "mid.cml",
                "{ " + children("app")
                        + ",\n capabilities: [ { storage: 'data', from: 'parent', backing_dir: 'disk', storage_id: 'static_instance_id' } ],"
                        + " offer: [ { storage: 'data', from: 'self', to: '#app' } ] }");
        app("{ storage: 'data', path: '/data' }");
        assertThat(users("disk")).containsExactly("mid.cml:2 disk");
        assertThat(users("data")).containsExactly("apps/app.cml:2 data");
        root("");
        assertThat(users("data")).isEmpty();
    }

    @Test
    void aRunnerIsFollowedThroughEnvironments() {
        project.write(
                "sys/server.cml",
                "{ capabilities: [ { runner: 'web', path: '/r' } ], expose: [ { runner: 'web', from: 'self' } ] }");
        project.write(
                "root.cml",
                "{ children: [ { name: 'server', url: '#meta/server.cm' }, { name: 'mid', url: '#meta/mid.cm', environment: '#e' } ],"
                        + " environments: [ { name: 'e', extends: 'realm', runners: [ { runner: 'web', from: '#server', as: 'page' } ] } ] }");
        project.write("apps/app.cml", "{ program: { runner: 'page' } }");
        assertThat(users("web")).containsExactly("apps/app.cml:1 page");
    }

    @Test
    void anAssemblyShardRoutesForItsRealm() {
        project.write("core.cml", "{ " + children("server") + " }");
        project.write(
                "tool.core_shard.cml",
                "{ " + children("tool")
                        + ", offer: [ { protocol: 'x.Power', from: '#server', to: '#tool', as: 'x.Tool' } ] }");
        project.write("tool.cml", "{ use: [ { protocol: 'x.Tool' } ] }");
        assertThat(providers("x.Tool")).containsExactly("sys/server.cml:1 x.Power");
        assertThat(users("x.Tool")).containsExactly("tool.cml:1 x.Tool");
        assertThat(exits("x.Tool")).isEmpty();
    }

    @Test
    void sandboxesCount() {
        project.write("shell.shard.cmx", "{ \"sandbox\": { \"features\": [ \"hub\" ] } }");
        project.write(
                "old.cmx",
                cmx("'services': [ 'x.Power' ]").replaceFirst("\\{", "{ \"include\": [ \"//shell.shard.cmx\" ],"));
        assertThat(users("x.Power")).containsExactly("apps/app.cml:2 x.Plain", "old.cmx:2 x.Power");
        assertThat(users("hub")).containsExactly("old.cmx:1 hub");
    }

    @Test
    void itSaysWhereTheListMayBeIncomplete() {
        collection();
        root("{ protocol: 'x.Power', from: 'parent', to: '#mid' }");
        project.write("broken.cml", "{ use: [");
        assertThat(exits("x.Power")).containsExactly("mid.cml:3 x.Power", "root.cml:2 x.Power");
        assertThat(who("x.Power").unread()).map(place -> lineOf(place.span())).containsExactly("broken.cml:1");
    }

    @Test
    void diamondsAndLoopsDoNotMultiplyTheRoutes() {
        int levels = 24;
        for (int level = 0; level < levels; level++) {
            String url = "url: '#meta/" + (level == 0 ? "leaf" : "n" + (level - 1)) + ".cm'";
            project.write(
                    "n" + level + ".cml",
                    "{ children: [ { name: 'a', " + url + " }, { name: 'b', " + url + " } ],"
                            + " offer: [ { protocol: 'x.Deep', from: 'parent', to: [ '#a', '#b' ] } ] }");
        }
        project.write("leaf.cml", "{ use: [ { protocol: 'x.Deep' } ] }");
        project.write(
                "loop.cml",
                "{ " + children("loop")
                        + ", use: [ { protocol: 'x.Deep' } ], offer: [ { protocol: 'x.Deep', from: 'parent', to: '#loop' } ] }");
        assertThat(users("x.Deep")).containsExactly("leaf.cml:1 x.Deep", "loop.cml:1 x.Deep");
        assertThat(who("x.Deep").users().get(0).size()).isBetween(2, 2 * 64 + 4 * levels);
        assertThat(who("x.Deep").abridged()).map(Manifest::path).containsExactly("leaf.cml");
    }

    @Test
    void theOneWorkingRouteAmongNestedDictionariesIsFound() {
        nestDictionaries(20);
        assertThat(users("x.Secret")).containsExactly("c0.cml:1 x.P");
        project.write("c9.cml", read("c9.cml").replace("protocol: 'x.P'", "protocol: 'x.Other'"));
        assertThat(users("x.Secret")).isEmpty();
    }

    @Test
    void aDictionaryThatContainsItselfEnds() {
        project.write(
                "lone.cml",
                "{ capabilities: [ { dictionary: 'd' } ], use: [ { dictionary: 'd', from: 'self', path: '/d' } ], offer: ["
                        + " { dictionary: 'd', from: 'self', to: 'self/d' }, { protocol: 'x.In', from: 'parent', to: 'self/d' } ] }");
        assertThat(users("x.In")).containsExactly("lone.cml:1 x.In");
        assertThat(who("x.In").abridged()).isEmpty();
    }

    @Test
    void aProgramsPrivilegesAndATestsServicesCount() {
        project.write("jit.cml", "{ program: { runner: 'elf',\n job_policy_ambient_mark_vmo_exec: 'true' } }");
        project.write("tame.cml", "{ program: { runner: 'elf', job_policy_ambient_mark_vmo_exec: 'false' } }");
        project.write(
                "t.cmx",
                "{ \"program\": { \"binary\": \"t\" }, \"facets\": { \"fuchsia.test\": {\n"
                        + "\"injected-services\": { \"y.Fake\": \"url\" },\n\"system-services\": [ \"y.Real\" ] } } }");
        assertThat(users("job_policy_*")).containsExactly("jit.cml:2 job_policy_ambient_mark_vmo_exec");
        assertThat(users("y.*")).containsExactly("t.cmx:2 y.Fake", "t.cmx:3 y.Real");
    }
}
