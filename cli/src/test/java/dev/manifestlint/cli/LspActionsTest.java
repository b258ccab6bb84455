package dev.manifestlint.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.manifestlint.dialect.Dialect;
import dev.manifestlint.engine.syntax.Document;
import dev.manifestlint.engine.vfs.SourceLoader;
import dev.manifestlint.feature.format.ManifestFormatter;
import dev.manifestlint.source.Format;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How fixes and formatting reach the client as edits. */
class LspActionsTest extends LspCase {
    @BeforeEach
    void start() {
        client.start(LspClient.MODERN);
    }

    private void choose(String file, String piece, String title) {
        Map<String, JsonNode> actions = client.actions(file, piece);
        assertThat(actions).containsKey(title);
        client.apply(actions.get(title).get("edit"));
    }

    @Test
    void anActionAtAnyHopOfARouteCanEditAFileThatIsNotOpen() {
        client.files.write("realm.cml", REALM.replace(OFFER, ""));
        client.open("app.cml");
        choose("app.cml", "example.|Echo", "Offer protocol `example.Echo` from `#mid` to `#app` in realm.cml");
        assertThat(client.text("realm.cml")).contains("example.Echo");
        client.awaitFindings();
    }

    @Test
    void anActionCanCreateTheConfiguration() {
        client.type("a.cmx", "{ \"program\": { \"binary\": \"bin/a\" }, \"x1\": 1 }");
        String title = "Suppress schema/unknown-key for this file in manifest-lint.json5, with a reason";
        assertThat(client.actions("a.cmx", "x|1")
                        .get(title)
                        .at("/edit/documentChanges/0/kind")
                        .asText())
                .isEqualTo("create");
        choose("a.cmx", "x|1", title);
        client.awaitFindings();
    }

    @Test
    void fixAllIsWhatFixDoesAndGrantsNothing() {
        String text = REALM.replace(
                OFFER, "        { protocol: [ 'a.B', 'a.B' ], from: 'parent', to: [ '#mid', '#mid' ] },\n");
        client.type("realm.cml", text);
        choose("realm.cml", "{|", "Fix all that can be fixed safely");
        client.files.write("realm.cml", text);
        client.files.run("check --fix realm.cml");
        assertThat(client.text("realm.cml"))
                .isEqualTo(client.files.read("realm.cml"))
                .isNotEqualTo(text)
                .doesNotContain("Echo");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {"a.cml; {use:[{protocol:'a.B'}],include:[]}", "a.cmx; {\"sandbox\":{},\"program\":{}}"})
    void formattingIsWhatFormatDoes(String file, String text) {
        String request = "{ " + client.document(file) + ", options: { tabSize: 2, insertSpaces: false } }";
        client.type(file, text + ",");
        assertThat(client.ask("textDocument/formatting", request).get("result")).isEmpty();
        client.type(file, text);
        client.apply(file, client.ask("textDocument/formatting", request).get("result"));
        assertThat(client.text(file))
                .isNotEqualTo(text)
                .isEqualTo(ManifestFormatter.format(
                                Document.parse(SourceLoader.decode(
                                        Path.of(file), file, text.getBytes(StandardCharsets.UTF_8))),
                                Format.byName(Path.of(file)),
                                Dialect.ANY)
                        .text());
        assertThat(client.ask("textDocument/formatting", request).get("result")).isEmpty();
    }
}
