package dev.manifestlint.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** How the answers to editor queries are written in the protocol. */
class LspNavigationTest extends LspCase {
    private static final String DECLARATION = "server.cml:3 \"example.Inner\"";

    @BeforeEach
    void start() {
        client.start(LspClient.MODERN);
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
    void definitionsAndReferencesAreLocations() {
        assertThat(client.places(client.askAt("definition", "app.cml", "example.|Echo", "")))
                .containsExactly(DECLARATION);
        String use = "app.cml:3 \"example.Echo\"";
        assertThat(references("app.cml", "example.|Echo", false)).containsExactly(use);
        assertThat(references("app.cml", "example.|Echo", true)).containsExactly(use, DECLARATION);
    }

    @Test
    void aRenameIsAWorkspaceEditOnTheUnsavedText() {
        String unsaved = "// Not saved.\n" + REALM;
        client.type("realm.cml", unsaved);
        assertThat(client.askAt("prepareRename", "realm.cml", "#m|id", "")
                        .at("/result/start/character")
                        .asInt())
                .isEqualTo(OFFER.indexOf("mid"));
        client.apply(
                client.askAt("rename", "realm.cml", "#m|id", ", newName: 'hub'").get("result"));
        assertThat(client.text("realm.cml")).isEqualTo(unsaved.replace("mid\"", "hub\""));
    }

    @Test
    void aRefusedRenameIsAnErrorAndAnImpossibleOneIsNull() {
        assertThat(client.askAt("rename", "realm.cml", "#m|id", ", newName: 'app'")
                        .at("/error/message")
                        .asText())
                .contains("taken");
        assertThat(client.askAt("prepareRename", "realm.cml", "example.|Echo", "")
                        .get("result")
                        .isNull())
                .isTrue();
    }

    @Test
    void hoverLinksEachHopAndAddsTheFindingsThere() {
        client.type("realm.cml", REALM.replace(OFFER, ""));
        assertThat(hover("app.cml", "example.|Echo"))
                .containsSubsequence("1. [`app.cml:3`](file:", "#L3)", "broken", "`routing/not-offered`");
    }

    @Test
    void hoverEscapesMarkdownInManifestText() {
        client.type("x`![i](u).cml", "{ collections: [ { name: 'c', durability: 'transient' } ] }");
        assertThat(hover("x`![i](u).cml", "'|c'")).contains("\\!\\[i\\]");
    }

    @Test
    void aModernClientGetsNestedSymbols() {
        JsonNode symbols = client.ask("textDocument/documentSymbol", "{ " + client.document("realm.cml") + " }")
                .get("result");
        assertThat(symbols.findValuesAsText("name")).containsExactly("children", "app", "mid", "offer", "example.Echo");
        assertThat(symbols).hasSize(2);
    }

    @Test
    void aCompletionItemHasALabelAndATextEdit() {
        client.type("a.cml", "{ of }");
        for (JsonNode item : client.askAt("completion", "a.cml", "of|", "").at("/result/items")) {
            if (item.get("label").asText().equals("offer")) {
                client.apply("a.cml", List.of(item.get("textEdit")));
            }
        }
        assertThat(client.text("a.cml")).isEqualTo("{ offer:  }");
    }

    @ParameterizedTest
    @ValueSource(strings = {"completion", "hover", "definition", "references", "prepareRename", "documentSymbol"})
    void aRequestAboutUnfinishedTextGetsAResult(String method) {
        client.type("mid.cml", "{ children: [ { name: \"ser");
        assertThat(client.askAt(method, "mid.cml", "ser|", "").has("result")).isTrue();
    }
}
