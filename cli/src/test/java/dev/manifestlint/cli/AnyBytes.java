package dev.manifestlint.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.manifestlint.engine.vfs.SourceLoader;
import dev.manifestlint.source.SourceFile;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;

/** Feeds bytes to one reader through the command line, and fails on a crash or a misplaced finding. Also Jazzer's entry point. */
public final class AnyBytes {
    /** Reader to the file that holds its input. */
    static final Map<String, String> FILES = new TreeMap<>(Map.ofEntries(
            Map.entry("cml", "a.cml"),
            Map.entry("cmx", "a.cmx"),
            Map.entry("sandbox", "meta/sandbox"),
            Map.entry("fini", "a.fini"),
            Map.entry("distribution", "a.dist_manifest"),
            Map.entry("zzup-manifest", ".manifest.json"),
            Map.entry("zzup-config", "zzup.yaml"),
            Map.entry("image", "image.tar"),
            Map.entry("layer", "image/layer.tar"),
            Map.entry("build", "BUILD.gn"),
            Map.entry("bazel", "BUILD.bazel"),
            Map.entry("fidl", "a.fidl")));

    private static final Map<String, Cli> PROJECTS = new HashMap<>();

    private AnyBytes() {}

    public static void fuzzerTestOneInput(byte[] bytes) {
        check(System.getProperty("reader"), bytes);
    }

    static void check(String reader, byte[] bytes) {
        Cli cli = PROJECTS.computeIfAbsent(reader, AnyBytes::projectFor);
        String file = FILES.get(reader);
        cli.write(file, bytes);
        Cli.Result result = cli.run("check --format json --output report.json "
                + (reader.equals("layer") ? "image" : file.startsWith("BUILD") || reader.equals("fidl") ? "." : file));
        assertThat(result.exit()).as(result.err()).isLessThan(2);
        assertThat(result.out()).doesNotContain("\033", "\r", "##[");
        SourceFile source = SourceLoader.decode(cli.root, file, bytes).file();
        for (JsonNode finding : Cli.parse(cli.read("report.json")).get("findings")) {
            if (finding.get("path").asText().equals(file)) {
                assertThat(finding.get("endLine").asInt())
                        .isBetween(finding.get("line").asInt(), source.lineCount());
                assertThat(finding.get("column").asInt())
                        .isBetween(
                                1,
                                source.line(finding.get("line").asInt()).text().length() + 2);
            }
        }
        if (result.out().contains("applied by --fix")) {
            assertThat(cli.run("check --diff " + file).exit()).isLessThan(2);
        }
        if (reader.equals("cmx") || reader.equals("sandbox")) {
            Cli.Result migration = cli.run("migrate " + file);
            assertThat(migration.exit()).as(migration.err()).isLessThan(2);
            cli.write("migrated/a.cml", migration.out().isEmpty() ? "{}" : migration.out());
            assertThat(cli.findings("--select schema/syntax migrated/a.cml")).isEmpty();
        }
    }

    private static Cli projectFor(String reader) {
        Cli cli = Cli.inScratchFolder();
        cli.write("realm.cml", "{ children: [ { name: 'a', url: 'fuchsia-pkg://example.com/p#meta/a.cm' } ] }");
        cli.write("meta/a.cml", "{}");
        cli.write("image/oci-layout", "{}");
        cli.write("image/manifest.json", "[ { \"RepoTags\": [ \"acme/make:v1\" ], \"Layers\": [ \"layer.tar\" ] } ]");
        if (reader.equals("fidl")) {
            // A FIDL file is parsed only if a manifest names something in its library.
            cli.write(
                    "names.cml",
                    "{ use: [ { protocol: [ 'harbour.tides.Gauge', 'harbour.tides.Stuff', 'harbour.tides' ] } ] }");
        }
        return cli;
    }
}
