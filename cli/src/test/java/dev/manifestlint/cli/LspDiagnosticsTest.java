package dev.manifestlint.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class LspDiagnosticsTest extends LspCase {
    private static final String BROKEN = "routing/not-offered realm.cml:3";

    @Test
    void areWhatCheckReports() throws IOException {
        String text = REALM.replace(
                OFFER, "        { directory: 'd', from: '#mdi', to: [ '#app', '#app' ], rights: [ 'r' ] },\n");
        client.start(LspClient.MODERN);
        client.type("realm.cml", text);
        JsonNode published = client.diagnosticsOf("realm.cml");
        client.files.write("realm.cml", text);
        JsonNode reported =
                client.files.run("check --format json realm.cml").json().get("findings");
        assertThat(published.size()).isEqualTo(reported.size()).isGreaterThan(2);
        for (int i = 0; i < reported.size(); i++) {
            assertThat(published.get(i).get("message"))
                    .isEqualTo(reported.get(i).get("message"));
            assertThat(published.get(i).get("code")).isEqualTo(reported.get(i).get("rule"));
            assertThat(published.get(i).at("/range/start/character").asInt() + 1)
                    .isEqualTo(reported.get(i).get("column").asInt());
            Path page = Path.of(
                    URI.create(published.get(i).at("/codeDescription/href").asText()));
            assertThat(Files.readString(page))
                    .startsWith("# " + reported.get(i).get("rule").asText());
        }
    }

    @Test
    void followAnOfferThatIsRemovedAndRestored() {
        client.start(LspClient.MODERN);
        client.open("app.cml");
        client.type("realm.cml", REALM.replace(OFFER, ""));
        assertThat(client.findings()).containsExactly(BROKEN);
        assertThat(client.diagnosticsOf("realm.cml")
                        .at("/0/relatedInformation/0/location/uri")
                        .asText())
                .isEqualTo(client.uriOf("app.cml"));
        client.type("realm.cml", REALM);
        assertThat(client.findings()).isEmpty();
    }

    @Test
    void reachAFileThatIsNotOpenAndGoWithTheBuffer() {
        client.start(LspClient.MODERN);
        client.type("app.cml", APP.replace("\"example.Echo\"", "[ 'example.Echo', 'other.Clock' ]"));
        assertThat(client.findings()).containsExactly(BROKEN);
        client.tell("textDocument/didClose", "{ " + client.document("app.cml") + " }");
        assertThat(client.findings()).isEmpty();
    }

    @Test
    void followTheDiskWithoutBeingTold() throws IOException {
        client.start("{}");
        client.open("app.cml");
        client.awaitFindings();
        client.files.write("realm.cml", REALM.replace(OFFER, ""));
        client.awaitFindings(BROKEN);
        Files.delete(client.files.root.resolve("realm.cml"));
        client.awaitFindings();
        client.files.write("new/folder/top.cml", "{ children: [ { name: 'app', url: '#meta/app.cm' } ] }");
        client.awaitFindings("routing/not-offered new/folder/top.cml:1");
        client.files.write("manifest-lint.json5", "{ exclude: [ 'new/' ] }");
        client.awaitFindings();
    }

    @Test
    void honourTheBaseline() {
        client.files.write("realm.cml", REALM.replace(OFFER, ""));
        client.files.run("check --write-baseline accepted.json");
        client.files.write("manifest-lint.json5", "{ baseline: 'accepted.json' }");
        client.start("{}");
        client.type("realm.cml", "// Moved down.\n" + client.text("realm.cml").replace("offer:", "x: 1, offer:"));
        assertThat(client.findings()).containsExactly("schema/unknown-key realm.cml:7");
    }

    @Test
    void aFaultyConfigurationIsShownAndSurvived() {
        client.files.write("manifest-lint.json5", "{\n dialekt: '2021' }");
        client.start("{}");
        client.type("a.cml", "{ x: 1 }");
        client.type("b.cml", "{}");
        client.awaitFindings("schema/unknown-key a.cml:1", "fault manifest-lint.json5:2");
        assertThat(client.heard)
                .filteredOn(message -> message.path("method").asText().equals("window/showMessage"))
                .singleElement()
                .asString()
                .contains("Did you mean `dialect`?");
        client.files.write("manifest-lint.json5", "{ rules: { schema: 'off' } }");
        client.awaitFindings();
    }
}
