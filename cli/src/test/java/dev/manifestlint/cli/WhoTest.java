package dev.manifestlint.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WhoTest extends RealmTest {
    private List<String> who(String capability, String list) {
        Cli.Result result = cli.run("who --format json " + capability);
        assertThat(result.exit()).as(result.err()).isZero();
        List<String> items = new ArrayList<>();
        result.json()
                .path(list)
                .forEach(each -> items.add(each.get("path").asText() + ":" + each.get("line") + " "
                        + each.path("name").asText()));
        return items;
    }

    @ParameterizedTest
    @ValueSource(strings = {"x.Power", "x.Plain", "x.P*"})
    void anyNameOnTheRouteFindsBothEnds(String name) {
        assertThat(who(name, "providers")).containsExactly("sys/server.cml:1 x.Power");
        assertThat(who(name, "users")).containsExactly("apps/app.cml:2 x.Plain");
        assertThat(who(name, "leavesProject")).isEmpty();
    }

    @Test
    void aBrokenRouteDoesNotReach() {
        root("");
        assertThat(who("x.Power", "users")).isEmpty();
        assertThat(who("x.Power", "unserved")).containsExactly("apps/app.cml:2 x.Plain");
    }

    @ParameterizedTest
    @ValueSource(strings = {"optional", "transitional"})
    void norDoesOneThatMayBeAbsentAndIs(String availability) {
        app("{ protocol: 'x.Plain', availability: '" + availability + "' }");
        assertThat(who("x.Power", "users")).hasSize(1);
        root("");
        assertThat(who("x.Power", "users")).isEmpty();
        root("{ protocol: 'x.Power', from: 'void', to: '#mid', availability: 'optional' }");
        assertThat(who("x.Power", "users")).isEmpty();
    }

    @Test
    void oneParentOfSeveralIsEnough() {
        cli.write("other.cml", "{ " + children("app") + " }");
        assertThat(who("x.Plain", "users")).containsExactly("apps/app.cml:2 x.Plain");
        assertThat(who("x.Plain", "unserved")).isEmpty();
    }

    @Test
    void aShardIsNeitherAUserNorAParent() {
        cli.write("uses.shard.cml", "{ use: [ { protocol: 'x.Plain' } ] }");
        cli.write("apps/app.cml", "{\n\n  include: [ '//uses.shard.cml' ] }");
        cli.write("kids.shard.cml", "{ " + children("app") + " }");
        cli.write("mid.cml", "{ include: [ '//kids.shard.cml' ], offer: [ " + RENAME + " ] }");
        assertThat(who("x.Plain", "users")).containsExactly("apps/app.cml:3 x.Plain");
        cli.write("mid.cml", "{ include: [ '//kids.shard.cml' ] }");
        assertThat(who("x.Plain", "users")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"{ protocol: 'x.Plain', from: 'parent/kit' }", "{ dictionary: 'kit', path: '/svc' }"})
    void aDictionaryHidesNothing(String use) {
        bundle();
        app(use);
        assertThat(who("x.Power", "users")).containsExactly("apps/app.cml:2 x.Plain");
        assertThat(who("kit", "providers")).doesNotContain("sys/server.cml:1 x.Power");
    }

    @Test
    void anAggregateHasEveryProvider() {
        for (String name : List.of("one", "two")) {
            cli.write(
                    name + ".cml",
                    "{ capabilities: [ { service: '" + name + "' } ], expose: [ { service: '" + name
                            + "', from: 'self', as: 'x.S' } ] }");
        }
        cli.write(
                "top.cml",
                "{ " + children("one", "two")
                        + ",\n expose: [ { service: 'x.S', from: [ '#one', '#two' ], as: 'x.All' } ] }");
        assertThat(who("x.All", "providers")).containsExactly("one.cml:1 one", "two.cml:1 two");
        assertThat(who("x.All", "leavesProject")).containsExactly("top.cml:2 x.All");
    }

    @Test
    void storageGivesItsOwnerTheDirectoryAndItsUsersOnlyTheStorage() {
        root("{ directory: 'disk', from: '#server', to: '#mid' }");
        cli.write(
                "mid.cml",
                "{ " + children("app")
                        + ",\n capabilities: [ { storage: 'data', from: 'parent', backing_dir: 'disk', storage_id: 'static_instance_id' } ],"
                        + " offer: [ { storage: 'data', from: 'self', to: '#app' } ] }");
        app("{ storage: 'data', path: '/data' }");
        assertThat(who("disk", "users")).containsExactly("mid.cml:2 disk");
        assertThat(who("data", "users")).containsExactly("apps/app.cml:2 data");
        root("");
        assertThat(who("data", "users")).isEmpty();
    }

    @Test
    void aRunnerIsFollowedThroughEnvironments() {
        cli.write(
                "sys/server.cml",
                "{ capabilities: [ { runner: 'web', path: '/r' } ], expose: [ { runner: 'web', from: 'self' } ] }");
        cli.write(
                "root.cml",
                "{ children: [ { name: 'server', url: '#meta/server.cm' }, { name: 'mid', url: '#meta/mid.cm', environment: '#e' } ],"
                        + " environments: [ { name: 'e', extends: 'realm', runners: [ { runner: 'web', from: '#server', as: 'page' } ] } ] }");
        cli.write("apps/app.cml", "{ program: { runner: 'page' } }");
        assertThat(who("web", "users")).containsExactly("apps/app.cml:1 page");
    }

    @Test
    void anAssemblyShardRoutesForItsRealm() {
        cli.write("core.cml", "{ " + children("server") + " }");
        cli.write(
                "tool.core_shard.cml",
                "{ " + children("tool")
                        + ", offer: [ { protocol: 'x.Power', from: '#server', to: '#tool', as: 'x.Tool' } ] }");
        cli.write("tool.cml", "{ use: [ { protocol: 'x.Tool' } ] }");
        assertThat(who("x.Tool", "providers")).containsExactly("sys/server.cml:1 x.Power");
        assertThat(who("x.Tool", "users")).containsExactly("tool.cml:1 x.Tool");
        assertThat(who("x.Tool", "leavesProject")).isEmpty();
    }

    @Test
    void sandboxesCount() {
        cli.write("shell.shard.cmx", "{ \"sandbox\": { \"features\": [ \"hub\" ] } }");
        cli.write(
                "old.cmx",
                cmx("'services': [ 'x.Power' ]").replaceFirst("\\{", "{ \"include\": [ \"//shell.shard.cmx\" ],"));
        assertThat(who("x.Power", "users")).containsExactly("apps/app.cml:2 x.Plain", "old.cmx:2 x.Power");
        assertThat(who("hub", "users")).containsExactly("old.cmx:1 hub");
    }

    @Test
    void itSaysWhereTheListMayBeIncomplete() {
        collection();
        root("{ protocol: 'x.Power', from: 'parent', to: '#mid' }");
        cli.write("broken.cml", "{ use: [");
        assertThat(who("x.Power", "leavesProject")).containsExactly("mid.cml:3 x.Power", "root.cml:2 x.Power");
        assertThat(cli.run("who x.Power").out())
                .contains(
                        "the members of the collection `#guests`",
                        "root.cml:2: has no parent in the project",
                        "broken.cml:1: cannot be read");
    }

    @Test
    void anUnknownNameGetsASuggestion() {
        Cli.Result result = cli.run("who x.Powre");
        assertThat(result.out()).contains("0 providers and 0 users");
        assertThat(result.err()).contains("did you mean `x.Power`?");
    }

    @Test
    void diamondsAndLoopsDoNotMultiplyTheRoutes() {
        int levels = 24;
        for (int level = 0; level < levels; level++) {
            String url = "url: '#meta/" + (level == 0 ? "leaf" : "n" + (level - 1)) + ".cm'";
            cli.write(
                    "n" + level + ".cml",
                    "{ children: [ { name: 'a', " + url + " }, { name: 'b', " + url + " } ],"
                            + " offer: [ { protocol: 'x.Deep', from: 'parent', to: [ '#a', '#b' ] } ] }");
        }
        cli.write("leaf.cml", "{ use: [ { protocol: 'x.Deep' } ] }");
        cli.write(
                "loop.cml",
                "{ " + children("loop")
                        + ", use: [ { protocol: 'x.Deep' } ], offer: [ { protocol: 'x.Deep', from: 'parent', to: '#loop' } ] }");
        assertThat(who("x.Deep", "users")).containsExactly("leaf.cml:1 x.Deep", "loop.cml:1 x.Deep");
        assertThat(cli.run("who x.Deep --format json")
                        .json()
                        .at("/users/0/routes")
                        .size())
                .isBetween(2, 4 * levels);
    }
}
