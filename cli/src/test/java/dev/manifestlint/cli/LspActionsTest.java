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
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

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
    void addsTheMissingOfferFromTheUse() {
        client.files.write("realm.cml", REALM.replace(OFFER, ""));
        client.open("app.cml");
        choose("app.cml", "example.|Echo", "Offer protocol `example.Echo` from `#mid` to `#app` in realm.cml");
        assertThat(client.text("realm.cml")).contains("""
                    offer: [
                        {
                            protocol: "example.Echo",
                            from: "#mid",
                            to: [ "#app" ],
                        },
                    ],
                """);
        client.awaitFindings();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "%s }",
                "%s, }",
                "%s // c\n}",
                "%s, offer: [] }",
                "%s,\r\n offer: [\r\n  { protocol: 'example.Echo', from: 'parent', to: [ '#other' ] } // c\r\n ] }"
            })
    void addsAnOfferInAnyLayout(String layout) {
        client.type(
                "realm.cml",
                layout.formatted(
                        "{ children: [ { name: 'app', url: '#meta/app.cm' }, { name: 'other', url: '#meta/unknown.cm' } ]"));
        choose("realm.cml", "'a|pp'", "Offer protocol `example.Echo` from `parent` to `#app` in realm.cml");
        assertThat(client.findings()).isEmpty();
    }

    @Test
    void exposesOnlyWhatTheChildHas() {
        client.type("server.cml", SERVER.replace(EXPOSE, ""));
        choose("server.cml", "example.|Inner", "Expose protocol `example.Inner` from `self` in server.cml");
        assertThat(client.findings()).isEmpty();
        client.type("server.cml", "{}");
        assertThat(client.actions("mid.cml", "example.|Inner").keySet())
                .containsExactly("Suppress routing/not-exposed here, with a reason");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "app.cml; example.Echo; example.Eh|co; example.Echo",
                "app.cml; use:; us|se:; use",
                "realm.cml; from: \"#mid; from: \"#md|i; #mid",
                "mid.cml; example.Inner; example.In|er; example.Inner",
                "realm.cml; meta/mid.cm; meta/mid.c|ml; meta/mid.cm"
            })
    void takesEachDidYouMean(String file, String right, String wrong, String meant) {
        String sound = client.text(file);
        client.type(file, sound.replace(right, wrong.replace("|", "")));
        choose(file, wrong, "Write `" + meant + "`");
        assertThat(client.text(file)).isEqualTo(sound);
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
    @ValueSource(strings = {"{ x1: 1,\n x2: 2 }", "{\n x1: 1,\n x2: 2\n}", "{ use: [\n ], x1: 1, // c\n x2: 2 }"})
    void aSuppressionHidesItsFinding(String text) {
        client.type("a.cml", text.replace("{ x1", "{ facets: {},\n x1"));
        choose("a.cml", "x|1", "Suppress schema/unknown-key here, with a reason");
        assertThat(client.diagnosticsOf("a.cml")).singleElement().asString().contains("`x2`");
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

    @Test
    void aFormatWithoutCommentsIsSuppressedInTheConfiguration() {
        for (String file : List.of("a[1].cmx", "b.cmx")) {
            client.type(file, "{ \"program\": { \"binary\": \"bin/a\" }, \"x1\": 1 }");
            choose(file, "x|1", "Suppress schema/unknown-key for this file in manifest-lint.json5, with a reason");
            client.awaitFindings();
        }
    }
}
