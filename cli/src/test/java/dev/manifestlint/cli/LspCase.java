package dev.manifestlint.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A server on a sound realm, in which `app` gets a protocol from its sibling's child. */
abstract class LspCase {
    static final String OFFER = "        { protocol: \"example.Echo\", from: \"#mid\", to: [ \"#app\" ] },\n";
    static final String REALM = """
            {
                children: [
                    { name: "app", url: "#meta/app.cm" },
                    { name: "mid", url: "#meta/mid.cm" },
                ],
                offer: [
            """ + OFFER + """
                ],
            }
            """;
    static final String APP = """
            {
                program: { runner: "elf", binary: "bin/app" },
                use: [ { protocol: "example.Echo" } ],
            }
            """;
    static final String MID = """
            {
                children: [ { name: "server", url: "#meta/server.cm" } ],
                expose: [ { protocol: "example.Inner", from: "#server", as: "example.Echo" } ],
            }
            """;
    static final String EXPOSE = "    expose: [ { protocol: \"example.Inner\", from: \"self\" } ],\n";
    static final String SERVER = """
            {
                program: { runner: "elf", binary: "bin/server" },
                capabilities: [ { protocol: "example.Inner" } ],
            """ + EXPOSE + "}\n";

    LspClient client;

    @BeforeEach
    void writeTheRealm(@TempDir Path folder) throws IOException {
        client = new LspClient(Files.createDirectory(folder.toRealPath().resolve("a 100% [real]+project")));
        Map.of("realm.cml", REALM, "app.cml", APP, "mid.cml", MID, "server.cml", SERVER)
                .forEach(client.files::write);
    }

    @AfterEach
    void stop() throws Exception {
        client.close();
    }
}
