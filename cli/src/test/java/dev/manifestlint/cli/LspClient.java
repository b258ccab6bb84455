package dev.manifestlint.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.manifestlint.engine.rule.RuleBook;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;

/** An editor, written from the protocol's specification, that talks to a server in this process. */
final class LspClient implements AutoCloseable {
    static final String MODERN = """
            { workspace: { applyEdit: true, workspaceEdit: { documentChanges: true, resourceOperations: ['create'] } },
              textDocument: { hover: { contentFormat: ['markdown'] }, rename: { prepareSupport: true },
                codeAction: { codeActionLiteralSupport: {} }, documentSymbol: { hierarchicalDocumentSymbolSupport: true } } }""";

    private static final ObjectMapper JSON = JsonMapper.builder()
            .enable(JsonReadFeature.ALLOW_SINGLE_QUOTES, JsonReadFeature.ALLOW_UNQUOTED_FIELD_NAMES)
            .build();
    private static final RuleBook RULES = new RuleBook();

    final Cli files;
    final List<JsonNode> heard = new ArrayList<>();
    final Map<String, String> texts = new HashMap<>();
    private final Map<String, JsonNode> diagnostics = new TreeMap<>();
    private final BlockingQueue<JsonNode> incoming = new LinkedBlockingQueue<>();
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();
    private final OutputStream toServer;
    private final FutureTask<Integer> server;
    private int counter;

    LspClient(Path root) throws IOException {
        this(root, RULES, false);
    }

    LspClient(Path root, RuleBook rules, boolean debug) throws IOException {
        files = new Cli(root);
        Files.createDirectories(root.resolve(".git"));
        Pipe pipe = Pipe.open();
        toServer = Channels.newOutputStream(pipe.sink());
        OutputStream fromServer = new ByteArrayOutputStream() {
            @Override
            public void flush() {
                String[] parts = toString(StandardCharsets.UTF_8).split("\r\n\r\n", 2);
                reset();
                assertThat(parts[0]).isEqualTo("Content-Length: " + parts[1].getBytes(StandardCharsets.UTF_8).length);
                incoming.add(Cli.parse(parts[1]));
            }
        };
        LspCommand command = new LspCommand(
                new Terminal(
                        fromServer,
                        new PrintStream(err, true, StandardCharsets.UTF_8),
                        false,
                        false,
                        files.environment,
                        root),
                rules);
        command.debug = debug;
        command.in = Channels.newInputStream(pipe.source());
        server = new FutureTask<>(command);
        new Thread(server).start();
    }

    static JsonNode json(String lenient) {
        try {
            return JSON.readTree(lenient);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static String quoted(String text) {
        return JSON.valueToTree(text).toString();
    }

    JsonNode start(String capabilities) {
        JsonNode result =
                ask("initialize", "{ rootUri: '" + files.root.toUri() + "', capabilities: " + capabilities + " }");
        tell("initialized", "{}");
        return result.at("/result/capabilities");
    }

    void sendBytes(String bytes) {
        try {
            toServer.write(bytes.getBytes(StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static String framed(String body) {
        return "Content-Length: " + body.getBytes(StandardCharsets.UTF_8).length + "\r\n\r\n" + body;
    }

    static String message(Integer id, String method, String parameters) {
        return framed(json("{ jsonrpc: '2.0', " + (id == null ? "" : "id: " + id + ", ") + "method: '" + method
                        + "', params: " + parameters + " }")
                .toString());
    }

    void tell(String method, String parameters) {
        sendBytes(message(null, method, parameters));
    }

    JsonNode ask(String method, String parameters) {
        int id = ++counter;
        sendBytes(message(id, method, parameters));
        return await(message -> message.path("id").asInt() == id && !message.has("method"));
    }

    JsonNode await(Predicate<JsonNode> wanted) {
        try {
            while (true) {
                JsonNode message = incoming.poll(60, TimeUnit.SECONDS);
                assertThat(message)
                        .as("an answer, with %s published", published())
                        .isNotNull();
                heard.add(message);
                if (message.path("method").asText().equals("textDocument/publishDiagnostics")) {
                    diagnostics.put(nameOf(message.at("/params/uri")), message.at("/params/diagnostics"));
                }
                if (wanted.test(message)) {
                    return message;
                }
            }
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    String uriOf(String name) {
        return files.root.resolve(name).toUri().toString();
    }

    String nameOf(JsonNode uri) {
        return files.root.relativize(Path.of(URI.create(uri.asText()))).toString();
    }

    String document(String name) {
        return "textDocument: { uri: '" + uriOf(name) + "' }";
    }

    String text(String name) {
        return texts.containsKey(name)
                ? texts.get(name)
                : Files.exists(files.root.resolve(name)) ? files.read(name) : "";
    }

    /** Opens a file with some text, or replaces the text of an open one. */
    void type(String name, String text) {
        String document = "textDocument: { uri: '" + uriOf(name) + "', version: " + ++counter;
        if (texts.put(name, text) == null) {
            tell("textDocument/didOpen", "{ " + document + ", languageId: 'cml', text: " + quoted(text) + " } }");
        } else {
            tell(
                    "textDocument/didChange",
                    "{ " + document + " }, contentChanges: [ { text: " + quoted(text) + " } ] }");
        }
    }

    void open(String name) {
        type(name, text(name));
    }

    /** Every diagnostic, as "rule path:line", once those of the edited files have arrived. */
    List<String> findings() {
        ask("nothing", "{}");
        return published();
    }

    void awaitFindings(String... expected) {
        if (!findings().equals(List.of(expected))) {
            await(unused -> published().equals(List.of(expected)));
        }
    }

    private List<String> published() {
        List<String> all = new ArrayList<>();
        diagnostics.forEach((name, list) ->
                list.forEach(each -> all.add(each.path("code").asText("fault") + " " + name + ":"
                        + (each.at("/range/start/line").asInt() + 1))));
        return all;
    }

    JsonNode diagnosticsOf(String name) {
        findings();
        return diagnostics.get(name);
    }

    /** The position of the bar in a piece of a file's text. */
    String position(String name, String piece) {
        int start = text(name).indexOf(piece.replace("|", ""));
        assertThat(start).as(piece).isNotNegative();
        String before = text(name).substring(0, start + piece.indexOf('|'));
        return "{ line: " + before.chars().filter(c -> c == '\n').count() + ", character: "
                + (before.length() - before.lastIndexOf('\n') - 1) + " }";
    }

    JsonNode askAt(String method, String name, String piece, String more) {
        return ask(
                "textDocument/" + method, "{ " + document(name) + ", position: " + position(name, piece) + more + " }");
    }

    /** Each location as "path:line text". */
    List<String> places(JsonNode response) {
        assertThat(response.has("result")).as(response.toString()).isTrue();
        List<String> places = new ArrayList<>();
        for (JsonNode place : response.get("result")) {
            String text = text(nameOf(place.get("uri")));
            places.add(nameOf(place.get("uri")) + ":"
                    + (place.at("/range/start/line").asInt() + 1) + " "
                    + text.substring(offset(text, place.at("/range/start")), offset(text, place.at("/range/end"))));
        }
        return places;
    }

    /** By title. */
    Map<String, JsonNode> actions(String name, String piece) {
        String at = position(name, piece);
        JsonNode response = ask(
                "textDocument/codeAction",
                "{ " + document(name) + ", range: { start: " + at + ", end: " + at
                        + " }, context: { diagnostics: [] } }");
        assertThat(response.has("result")).as(response.toString()).isTrue();
        Map<String, JsonNode> actions = new LinkedHashMap<>();
        response.get("result").forEach(action -> actions.put(action.get("title").asText(), action));
        return actions;
    }

    void apply(JsonNode workspaceEdit) {
        for (JsonNode change : workspaceEdit.get("documentChanges")) {
            if (change.has("edits")) {
                apply(nameOf(change.at("/textDocument/uri")), change.get("edits"));
            }
        }
    }

    void apply(String name, Iterable<JsonNode> edits) {
        String text = text(name);
        List<JsonNode> sorted = new ArrayList<>();
        edits.forEach(sorted::add);
        sorted.sort(Comparator.comparing(edit -> offset(text, edit.at("/range/start"))));
        StringBuilder result = new StringBuilder();
        int copied = 0;
        for (JsonNode edit : sorted) {
            result.append(text, copied, offset(text, edit.at("/range/start")))
                    .append(edit.get("newText").asText());
            copied = offset(text, edit.at("/range/end"));
        }
        type(name, result + text.substring(copied));
    }

    private static int offset(String text, JsonNode position) {
        int start = 0;
        for (int line = 0; line < position.get("line").asInt(); line++) {
            start = text.indexOf('\n', start) + 1;
        }
        return start + position.get("character").asInt();
    }

    String standardError() {
        return err.toString(StandardCharsets.UTF_8);
    }

    int exitCode() throws Exception {
        return server.get(60, TimeUnit.SECONDS);
    }

    @Override
    public void close() throws Exception {
        toServer.close();
        exitCode();
        assertThat(standardError()).doesNotContain("internal error");
    }
}
