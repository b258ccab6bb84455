package dev.manifestlint.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LspProtocolTest extends LspCase {
    private static int codeOf(JsonNode response) {
        return response.at("/error/code").asInt();
    }

    @Test
    void livesFromInitializeToExit() throws Exception {
        assertThat(codeOf(client.ask("shutdown", "null"))).isEqualTo(-32002);
        client.type("app.cml", "{ ignored");
        assertThat(client.start("{}").at("/textDocumentSync/change").asInt()).isEqualTo(2);
        assertThat(codeOf(client.ask("initialize", "{}"))).isEqualTo(-32600);
        assertThat(codeOf(client.ask("$/unknown", "{}"))).isEqualTo(-32601);
        assertThat(client.findings()).isEmpty();
        assertThat(client.ask("shutdown", "null").get("result").isNull()).isTrue();
        assertThat(codeOf(client.askAt("hover", "app.cml", "{|", ""))).isEqualTo(-32600);
        client.tell("exit", "null");
        assertThat(client.exitCode()).isZero();
    }

    @Test
    void anExitWithoutShutdownFails() throws Exception {
        client.start("{}");
        client.tell("exit", "null");
        assertThat(client.exitCode()).isOne();
    }

    @Test
    void outlivesMalformedMessages() {
        client.start("{}");
        Map.of(
                        "{ \"id\": 1, ",
                        -32700,
                        "\0\0",
                        -32700,
                        "[1]",
                        -32600,
                        "{}",
                        -32600,
                        "null",
                        -32600,
                        "[".repeat(100_000),
                        -32700)
                .forEach((body, code) -> {
                    client.sendBytes(LspClient.framed(body));
                    JsonNode refusal = client.await(message -> true);
                    assertThat(codeOf(refusal)).isEqualTo(code);
                    assertThat(refusal.get("id").isNull()).isTrue();
                });
        client.sendBytes("Content-Length: many\r\n\r\nnoise\r\n\r\n");
        client.tell("textDocument/didOpen", "{ textDocument: 7 }");
        client.tell("textDocument/didChange", "{ " + client.document("app.cml") + ", contentChanges: [] }");
        client.tell("textDocument/didOpen", "{ textDocument: { uri: 'untitled:1', version: 1, text: '{' } }");
        client.tell("$/cancelRequest", "{ id: 999 }");
        for (String parameters : List.of(
                "null",
                "[1, 2]",
                "{ textDocument: {} }",
                "{ " + client.document("app.cml") + " }",
                "{ " + client.document("app.cml") + ", position: { line: 'x' } }")) {
            assertThat(codeOf(client.ask("textDocument/hover", parameters)))
                    .as(parameters)
                    .isEqualTo(-32602);
        }
        for (String uri :
                List.of("untitled:1", "file:///%00.cml", client.uriOf("absent.cml"), client.uriOf("app.cml"))) {
            assertThat(client.ask(
                                    "textDocument/hover",
                                    "{ textDocument: { uri: '" + uri + "' }, position: { line: 99, character: 99 } }")
                            .get("result")
                            .isNull())
                    .isTrue();
        }
    }

    @Test
    void aRequestThatIsCancelledWhileItWaitsSaysSo() {
        client.start("{}");
        // The server is busy with this until both messages have been read.
        client.type(
                "big.cml",
                "{ use: ["
                        + IntStream.range(0, 3000)
                                .mapToObj(n -> "{ protocol: 'p" + n + "' },")
                                .collect(Collectors.joining())
                        + "] }");
        client.sendBytes(LspClient.message(500, "textDocument/documentSymbol", "{ " + client.document("big.cml") + " }")
                + LspClient.message(null, "$/cancelRequest", "{ id: 500 }"));
        assertThat(codeOf(client.await(message -> message.path("id").asInt() == 500)))
                .isEqualTo(-32800);
    }

    @Test
    void appliesIncrementalChangesInUtf16Units() {
        client.start("{}");
        client.type("new.cml", "{ /* \uD83D\uDE00 */ facets: {},\r\n\r}");
        client.tell(
                "textDocument/didChange",
                "{ textDocument: { uri: '" + client.uriOf("new.cml") + "', version: 70 }, contentChanges: ["
                        + "{ range: { start: { line: 0, character: 11 }, end: { line: 0, character: 17 } }, text: 'facts' },"
                        + "{ range: { start: { line: 1, character: 500 }, end: { line: 2, character: 0 } }, text: 'uses: []' } ] }");
        JsonNode published =
                client.await(message -> message.at("/params/version").asInt() == 70);
        assertThat(published.findValues("range"))
                .containsExactly(
                        LspClient.json("{ start: { line: 0, character: 11 }, end: { line: 0, character: 16 } }"),
                        LspClient.json("{ start: { line: 1, character: 0 }, end: { line: 1, character: 4 } }"));
    }

    @Test
    void answersWithTheClientsOwnSpellingOfAUri() {
        client.start("{}");
        String uri = client.uriOf("app.cml").replace("app.cml", "%61pp.cml").replace("+", "%2b");
        client.tell(
                "textDocument/didOpen",
                "{ textDocument: { uri: '" + uri
                        + "', version: 1, text: '{ use: [ { protocol: \"example.Echo\" } ], x: 1 }' } }");
        assertThat(client.findings()).containsExactly("schema/unknown-key app.cml:1");
        assertThat(client.heard)
                .anyMatch(message -> message.at("/params/uri").asText().equals(uri));
    }

    @Test
    void givesAPlainClientPlainAnswers() {
        JsonNode can = client.start(
                "{ workspace: { applyEdit: true, didChangeWatchedFiles: { dynamicRegistration: true } } }");
        client.await(message -> message.path("method").asText().equals("client/registerCapability"));
        assertThat(can.get("renameProvider").isBoolean()).isTrue();
        client.type("app.cml", APP.replace("use:", "usse:"));
        assertThat(client.askAt("hover", "app.cml", "prog|ram", "")
                        .at("/result/contents/kind")
                        .asText())
                .isEqualTo("plaintext");
        assertThat(client.ask("textDocument/documentSymbol", "{ " + client.document("app.cml") + " }")
                        .at("/result/0")
                        .has("location"))
                .isTrue();
        JsonNode command = client.actions("app.cml", "us|se").get("Write `use`");
        client.sendBytes(LspClient.message(600, "workspace/executeCommand", command.toString()));
        JsonNode edit = client.await(message -> message.path("method").asText().equals("workspace/applyEdit"));
        client.apply("app.cml", edit.at("/params/edit/changes").get(client.uriOf("app.cml")));
        assertThat(client.text("app.cml")).isEqualTo(APP);
    }

    @Test
    void eachWorkspaceFolderHasItsOwnConfiguration() {
        for (String folder : List.of("strict", "lax")) {
            client.files.write(folder + "/.git/HEAD", "");
        }
        client.files.write("lax/manifest-lint.json5", "{ rules: { 'schema/unknown-key': 'off' } }");
        client.start("{}");
        client.type("strict/a.cml", "{ x: 1 }");
        client.type("lax/a.cml", "{ x: 1 }");
        client.awaitFindings("schema/unknown-key lax/a.cml:1", "schema/unknown-key strict/a.cml:1");
        client.tell(
                "workspace/didChangeWorkspaceFolders",
                "{ event: { removed: [], added: [ { uri: '" + client.uriOf("lax") + "' }, { uri: '"
                        + client.uriOf("strict") + "' } ] } }");
        client.awaitFindings("schema/unknown-key strict/a.cml:1");
    }
}
