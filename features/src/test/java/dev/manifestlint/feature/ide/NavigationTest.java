package dev.manifestlint.feature.ide;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.util.List;
import org.junit.jupiter.api.Test;

class NavigationTest extends EditorTest {
    private static final String DECLARATION = "server.cml:3 \"example.Inner\"";

    @Test
    void theHoverNamesTheCauseOfAnUnverifiedRoute() {
        type("lone.cml", "{ use: [ { protocol: 'example.Lone' } ] }");
        assertThat(hover("lone.cml", "example.|Lone"))
                .contains("not verified (no-parent): `lone.cml` has no parent in the project.");
    }

    @Test
    void definitionFollowsEveryHop() {
        assertThat(definitions("app.cml", "example.|Echo")).containsExactly(DECLARATION);
        assertThat(definitions("mid.cml", "example.|Echo")).containsExactly(DECLARATION);
        assertThat(definitions("server.cml", "se|lf")).containsExactly(DECLARATION);
        type("app.cml", APP.replace("} ],", "}, { proto"));
        assertThat(definitions("app.cml", "example.|Echo")).containsExactly(DECLARATION);
        type("realm.cml", REALM.replace("from: \"#mid", "from: \"parent"));
        assertThat(definitions("app.cml", "example.|Echo")).containsExactly("realm.cml:7 \"example.Echo\"");
    }

    @Test
    void definitionFindsChildrenManifestsAndShards() {
        assertThat(definitions("realm.cml", "\"#m|id\"")).containsExactly("realm.cml:4 \"mid\"");
        assertThat(definitions("realm.cml", "#meta/m|id")).containsExactly("mid.cml:1 {");
        assertThat(definitions("realm.cml", "chil|dren")).isEmpty();
        project.write("x.shard.cml", "// A shard.\n{ offer: [ { protocol: 'a.B', from: 'parent', to: '#app' } ] }");
        type("realm.cml", REALM.replace("offer:", "include: [ 'x.shard.cml' ], offer:"));
        assertThat(definitions("realm.cml", "x.sh|ard")).containsExactly("x.shard.cml:2 {");
        assertThat(definitions("x.shard.cml", "#a|pp")).containsExactly("realm.cml:3 \"app\"");
    }

    @Test
    void referencesAreTheUsersAndNotNamesakes() {
        project.write("stranger.cml", APP);
        project.write("second.cml", APP);
        type(
                "realm.cml",
                REALM.replace("[ \"#app\" ]", "[ \"#app\", '#second' ]")
                        .replace("children: [", "children: [ { name: 'second', url: '#meta/second.cm' },"));
        List<String> users = List.of("app.cml:3 \"example.Echo\"", "second.cml:3 \"example.Echo\"");
        assertThat(references("server.cml", "example.|Inner", false)).isEqualTo(users);
        assertThat(references("mid.cml", "example.|Inner", false)).isEqualTo(users);
        assertThat(references("app.cml", "example.|Echo", true))
                .containsExactly(users.get(0), users.get(1), DECLARATION);
        assertThat(references("realm.cml", "\"m|id\"", true)).containsExactly("realm.cml:4 mid", "realm.cml:7 mid");
    }

    @Test
    void hoverShowsARouteOrAMeaning() {
        assertThat(hover("app.cml", "example.|Echo"))
                .containsSubsequence(
                        "app.cml:3",
                        "uses",
                        "realm.cml:7",
                        "offers",
                        "mid.cml:3",
                        "server.cml:4",
                        "server.cml:3",
                        "declares");
        assertThat(hover("realm.cml", "t|o:")).contains("receive the capability");
        assertThat(hover("realm.cml", "#m|id")).contains("Its manifest is `mid.cml`");
        type("realm.cml", REALM.replace(OFFER, ""));
        assertThat(hover("app.cml", "example.|Echo")).contains("offers no protocol", "broken");
    }

    @Test
    void aProtocolLeadsToItsFidl() {
        project.write(
                "fidl/e.fidl",
                "library example;\n/// Says it back.\n@discoverable\nprotocol Echo {};\n@discoverable protocol Inner {};\n@discoverable protocol Spare {};\nservice Many {};");
        assertThat(definitions("app.cml", "example.|Echo")).containsExactly(DECLARATION, "fidl/e.fidl:4 Echo");
        assertThat(definitions("server.cml", "example.|Inner")).containsExactly("fidl/e.fidl:5 Inner");
        assertThat(hover("app.cml", "example.|Echo")).contains("Says it back.");
        assertThat(labels("app.cml", "{ use: [ { protocol: 'ex|"))
                .containsExactly("example.Echo", "example.Inner", "example.Spare");
        assertThat(labels("a.cmx", "{ \"sandbox\": { \"services\": [ \"example.Echo\", |"))
                .containsExactly("example.Inner", "example.Spare");
        assertThat(definitions("a.cmx", "example.|Echo")).containsExactly("fidl/e.fidl:4 Echo");
    }

    @Test
    void symbolsNestEntriesUnderTheirKeys() {
        List<DocumentSymbols> symbols = symbols("realm.cml");
        assertThat(symbols).map(DocumentSymbols::name).containsExactly("children", "offer");
        assertThat(symbols.get(0).parts()).map(DocumentSymbols::name).containsExactly("app", "mid");
        assertThat(symbols.get(1).parts()).map(DocumentSymbols::name).containsExactly("example.Echo");
    }

    @Test
    void noQueryFailsWhileAManifestIsTyped() {
        for (int end = 1; end < MID.length(); end += 3) {
            String marked = MID.substring(0, end) + "|";
            assertThatCode(() -> {
                        complete("mid.cml", marked);
                        hover("mid.cml", marked);
                        definitions("mid.cml", marked);
                        references("mid.cml", marked, false);
                        renamable("mid.cml", marked);
                        symbols("mid.cml");
                        fixes("mid.cml", marked);
                    })
                    .as(marked)
                    .doesNotThrowAnyException();
        }
    }
}
