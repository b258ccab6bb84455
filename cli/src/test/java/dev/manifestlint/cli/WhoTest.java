package dev.manifestlint.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The output of {@code who}. */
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

    @Test
    void jsonGivesThePathLineAndNameOfEachItem() {
        assertThat(who("x.Power", "providers")).containsExactly("sys/server.cml:1 x.Power");
        assertThat(who("x.Power", "users")).containsExactly("apps/app.cml:2 x.Plain");
        assertThat(cli.run("who x.Power --format json").json().at("/users/0/routes"))
                .hasSize(1);
        root("");
        assertThat(who("x.Power", "unserved")).containsExactly("apps/app.cml:2 x.Plain");
    }

    @Test
    void bothFormatsSayWhereTheListMayBeIncomplete() {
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
}
