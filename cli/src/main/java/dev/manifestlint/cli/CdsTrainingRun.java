package dev.manifestlint.cli;

import dev.manifestlint.engine.project.RuleSet;
import dev.manifestlint.engine.rule.RuleBook;
import dev.manifestlint.engine.rule.WarmUp;
import dev.manifestlint.engine.vfs.git.ScratchRepository;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.commons.io.FileUtils;

/** A typical run, from which the launcher learns which classes to put in its class-data archive. */
public final class CdsTrainingRun {
    private static final Map<String, String> PROJECT = Map.of(
            ".gitignore",
            "out/\n*.log\n",
            "manifest-lint.json5",
            "{ exclude: [ 'vendor/' ], rules: { 'rights/unstated': 'off' } }",
            "BUILD.gn",
            "fuchsia_component(\"app\") { manifest = \"meta/app.cml\" }",
            "meta/log.shard.cml",
            "{ use: [ { protocol: 'example.Log' } ] }",
            "meta/app.cml",
            """
            { include: [ "syslog/client.shard.cml", "log.shard.cml", "gone.shard.cml" ],
              program: { runner: "elf", binary: "bin/app", args: [ "-v" ] },
              use: [ { protocol: [ "example.Log", "example.Time" ] }, { storage: "data", path: "/data" },
                     // manifest-lint: ignore deprecated/admin-right -- rehearsal
                     { directory: "fonts", path: "/fonts", rights: [ "r*", "w*", "admin" ] } ] }
            """,
            "meta/realm.cml",
            """
            { children: [ { name: "app", url: "fuchsia-pkg://example.com/app#meta/app.cm", strtup: "eager" } ],
              capabilities: [ { protocol: "example.Echo" } ],
              offer: [ { protocol: "example.Echo", from: "self", to: [ "#app", "#ap" ] },
                       { directory: "fonts", from: "parent", to: [ "#app" ], rights: [ "r*" ] } ],
              expose: [ { protocol: "example.Echo", from: "#app" } ] }
            """,
            "meta/old.cmx",
            "{ \"program\": { \"binary\": \"bin/old\" }, \"sandbox\": { \"features\": [ \"deprecated-shell\" ] } }",
            "meta/example.fidl",
            "library example; @discoverable protocol Echo {}; @discoverable protocol Times {};",
            "package.fini",
            "bin/app=BUILD.gn\nbin/app=.gitignore\n",
            ".manifest.json",
            "{ \"schema\": \"1.0\", \"name\": \"app\", \"sourceDir\": \"meta\" }");

    private CdsTrainingRun() {}

    public static void main(String[] arguments) throws IOException {
        Path root = Files.createTempDirectory("manifest-lint");
        try {
            Files.createDirectory(root.resolve("meta"));
            ScratchRepository.create(root, PROJECT);
            for (Map.Entry<String, String> file : PROJECT.entrySet()) {
                Files.writeString(root.resolve(file.getKey()), file.getValue());
            }
            rehearse(root);
        } finally {
            FileUtils.deleteDirectory(root.toFile());
        }
    }

    private static void rehearse(Path root) throws IOException {
        OutputStream nowhere = OutputStream.nullOutputStream();
        Terminal terminal = new Terminal(
                nowhere,
                new PrintStream(nowhere, true, StandardCharsets.UTF_8),
                false,
                false,
                Terminal.ofProcess().environment(),
                root);
        RuleBook rules = new RuleBook();
        WarmUp.start();
        Main.run(new String[] {"check", "meta/app.cml"}, terminal, rules);
        Arrays.stream(RuleSet.values()).forEach(rules::preload);
        for (String format : List.of("sarif", "json")) {
            Main.run(new String[] {"check", "--format", format, "--output", "report"}, terminal, rules);
        }
        Files.writeString(root.resolve("meta/realm.cml"), "// Edited.", StandardOpenOption.APPEND);
        Main.run(new String[] {"check", "--since", "HEAD", "--no-untracked"}, terminal, rules);
    }
}
