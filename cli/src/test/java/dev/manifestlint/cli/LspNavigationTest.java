package dev.manifestlint.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LspNavigationTest extends LspCase {
    private static final String DECLARATION = "server.cml:3 \"example.Inner\"";

    @BeforeEach
    void start() {
        client.start(LspClient.MODERN);
    }

    private List<String> definitions(String file, String piece) {
        return client.places(client.askAt("definition", file, piece, ""));
    }

    private List<String> references(String file, String piece, boolean declaration) {
        return client.places(
                client.askAt("references", file, piece, ", context: { includeDeclaration: " + declaration + " }"));
    }

    private String hover(String file, String piece) {
        return client.askAt("hover", file, piece, "")
                .at("/result/contents/value")
                .asText();
    }

    @Test
    void definitionFollowsEveryHop() {
        assertThat(definitions("app.cml", "example.|Echo")).containsExactly(DECLARATION);
        assertThat(definitions("mid.cml", "example.|Echo")).containsExactly(DECLARATION);
        assertThat(definitions("server.cml", "se|lf")).containsExactly(DECLARATION);
        client.type("app.cml", APP.replace("} ],", "}, { proto"));
        assertThat(definitions("app.cml", "example.|Echo")).containsExactly(DECLARATION);
        client.type("realm.cml", REALM.replace("from: \"#mid", "from: \"parent"));
        assertThat(definitions("app.cml", "example.|Echo")).containsExactly("realm.cml:7 \"example.Echo\"");
    }

    @Test
    void definitionFindsChildrenManifestsAndShards() {
        assertThat(definitions("realm.cml", "\"#m|id\"")).containsExactly("realm.cml:4 \"mid\"");
        assertThat(definitions("realm.cml", "#meta/m|id")).containsExactly("mid.cml:1 {");
        assertThat(definitions("realm.cml", "chil|dren")).isEmpty();
        client.files.write(
                "x.shard.cml", "// A shard.\n{ offer: [ { protocol: 'a.B', from: 'parent', to: '#app' } ] }");
        client.type("realm.cml", REALM.replace("offer:", "include: [ 'x.shard.cml' ], offer:"));
        assertThat(definitions("realm.cml", "x.sh|ard")).containsExactly("x.shard.cml:2 {");
        assertThat(definitions("x.shard.cml", "#a|pp")).containsExactly("realm.cml:3 \"app\"");
    }

    @Test
    void referencesAreTheUsersAndNotNamesakes() {
        client.files.write("stranger.cml", APP);
        client.files.write("second.cml", APP);
        client.type(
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
    void renameChangesEveryReferenceAndNothingElse() {
        String shard = "{ offer: [ { protocol: 'mid', from: '#mid/bundle', to: '#app' } ], facets: { from: '#mid' } }";
        String other = "{ include: [ 'x.shard.cml' ], children: [ { name: 'mid', url: '#meta/m.cm' } ] }";
        client.files.write("x.shard.cml", shard);
        client.files.write("other.cml", other);
        client.files.write("stranger.cml", REALM);
        String realm = REALM.replace("offer:", "include: [ 'x.shard.cml' ], offer:");
        client.type("realm.cml", realm);
        assertThat(client.askAt("prepareRename", "realm.cml", "#m|id", "")
                        .at("/result/start/character")
                        .asInt())
                .isEqualTo(OFFER.indexOf("mid"));
        client.apply(
                client.askAt("rename", "realm.cml", "#m|id", ", newName: 'hub'").get("result"));
        assertThat(client.texts)
                .containsOnly(
                        Map.entry("realm.cml", realm.replace("mid\"", "hub\"")),
                        Map.entry("x.shard.cml", shard.replace("#mid/", "#hub/")),
                        Map.entry("other.cml", other.replace("mid", "hub")));
    }

    @Test
    void renameRefusesWhatWouldBreak() {
        assertThat(client.askAt("rename", "realm.cml", "#m|id", ", newName: 'app'")
                        .at("/error/message")
                        .asText())
                .contains("taken");
        assertThat(client.askAt("rename", "realm.cml", "#m|id", ", newName: 'a b'")
                        .at("/error/message")
                        .asText())
                .contains("not a valid name");
        assertThat(client.askAt("prepareRename", "realm.cml", "example.|Echo", "")
                        .get("result")
                        .isNull())
                .isTrue();
        client.type("realm.cml", REALM + "]");
        assertThat(client.askAt("rename", "realm.cml", "#m|id", ", newName: 'hub'")
                        .at("/error/message")
                        .asText())
                .contains("does not parse");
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
        client.type("realm.cml", REALM.replace(OFFER, ""));
        assertThat(hover("app.cml", "example.|Echo")).contains("offers no protocol", "broken", "routing/not-offered");
    }

    @Test
    void aProtocolLeadsToItsFidl() {
        client.files.write(
                "fidl/e.fidl",
                "library example;\n/// Says it back.\n@discoverable\nprotocol Echo {};\n@discoverable protocol Inner {};\n@discoverable protocol Spare {};\nservice Many {};");
        assertThat(definitions("app.cml", "example.|Echo")).containsExactly(DECLARATION, "fidl/e.fidl:4 Echo");
        assertThat(definitions("server.cml", "example.|Inner")).containsExactly("fidl/e.fidl:5 Inner");
        assertThat(hover("app.cml", "example.|Echo")).contains("Says it back.");
        assertThat(complete("app.cml", "{ use: [ { protocol: 'ex|").findValuesAsText("label"))
                .containsExactly("example.Echo", "example.Inner", "example.Spare");
        assertThat(complete("a.cmx", "{ \"sandbox\": { \"services\": [ \"example.Echo\", |")
                        .findValuesAsText("label"))
                .containsExactly("example.Inner", "example.Spare");
        assertThat(definitions("a.cmx", "example.|Echo")).containsExactly("fidl/e.fidl:4 Echo");
    }

    @Test
    void hoverKeepsManifestTextInert() {
        client.type("x`![i](u).cml", "{ collections: [ { name: 'c', durability: 'transient' } ] }");
        assertThat(hover("x`![i](u).cml", "'|c'")).contains("\\!\\[i\\]");
    }

    @Test
    void symbolsNestEntriesUnderTheirKeys() {
        JsonNode symbols = client.ask("textDocument/documentSymbol", "{ " + client.document("realm.cml") + " }")
                .get("result");
        assertThat(symbols.findValuesAsText("name")).containsExactly("children", "app", "mid", "offer", "example.Echo");
        assertThat(symbols).hasSize(2);
    }

    private JsonNode complete(String file, String marked) {
        client.type(file, marked.replace("|", ""));
        JsonNode response = client.askAt("completion", file, marked, "");
        assertThat(response.has("result")).as(response.toString()).isTrue();
        return response.at("/result/items");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '~',
            value = {
                "a.cml; { use: [], |; offer; use",
                "a.cml; { use: [ { pro|; protocol; to",
                "a.cml; { use: [ { directory: 'd', | } ] }; rights; protocol",
                "a.cml; { use: [ { protocol: 'p', | } ] }; from; rights",
                "a.cml; { children: [ { name: 'c', startup: '| } ] }; eager; parent",
                "a.cml; { collections: [ { allow_long_names: | } ] }; true; lazy",
                "a.cml; { use: [ { directory: 'd', rights: [ 'r*', '|' ] } ] }; w*; r*",
                "a.cml; { program: { runner: 'elf', | } }; binary; runner",
                "a.cml; { offer: [ { to: [ '#| ] } ], children: [ { name: 'late', url: '#m.cm' } ] }; #late; parent",
                "a.cml; { children: [ { name: 'c', url: '#m.cm' } ], expose: [ { protocol: 'p', from: |; #c; parent",
                "a.cml; { expose: [ { storage: 's', from: | } ] }; self; parent",
                "app.cml; { use: [ { protocol: \"exa|; example.Echo; example.Inner",
                "mid.cml; { children: [ { name: 's', url: '#meta/server.cm' } ], expose: [ { from: '#s', protocol: [ |; example.Inner; example.Echo",
                "a.cmx; { \"sandbox\": { \"features\": [ \"|; isolated-temp; system-temp",
                "a.cmx; { \"sandbox\": { \"|; services; program"
            })
    void completesHalfTypedText(String file, String marked, String wanted, String unwanted) {
        assertThat(complete(file, marked).findValuesAsText("label"))
                .contains(wanted)
                .doesNotContain(unwanted);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '~',
            value = {
                "{ of| }; offer; { offer:  }",
                "{ of|f: [] }; offer; { offer: [] }",
                "{ use: [ { from: | } ] }; parent; { use: [ { from: \"parent\" } ] }",
                "{ use: [ { from: 'p|x' } ] }; parent; { use: [ { from: 'parent' } ] }",
                "{ use: [ { from: 'pa| } ] }; parent; { use: [ { from: 'parent' } ] }"
            })
    void aCompletionSuppliesWhatIsMissing(String marked, String label, String result) {
        for (JsonNode item : complete("a.cml", marked)) {
            if (item.get("label").asText().equals(label)) {
                client.apply("a.cml", List.of(item.get("textEdit")));
            }
        }
        assertThat(client.text("a.cml")).isEqualTo(result);
    }

    @Test
    void everyRequestIsAnsweredWhileAManifestIsTyped() {
        assertThat(complete("a.cml", "{ // pro|")).isEmpty();
        for (int end = 1; end < MID.length(); end += 3) {
            String typed = MID.substring(0, end);
            complete("mid.cml", typed + "|");
            for (String method : List.of("hover", "definition", "references", "prepareRename", "documentSymbol")) {
                assertThat(client.askAt(method, "mid.cml", typed + "|", "").has("result"))
                        .as("%s at %s", method, typed)
                        .isTrue();
            }
            client.actions("mid.cml", typed + "|");
        }
    }
}
