package dev.manifestlint.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;

/** A small project, with what a release stored about its findings. */
record FrozenCase(String title, List<Input> files, List<Run> runs) {
    /** The encoding is a charset, {@code hex}, or {@code tar} for a path and its content on each line. */
    record Input(String path, String encoding, String text) {
        byte[] bytes() throws IOException {
            return switch (encoding) {
                case "hex" -> HexFormat.ofDelimiter(" ").parseHex(text.strip());
                case "tar" -> archive();
                default -> text.getBytes(Charset.forName(encoding));
            };
        }

        private byte[] archive() throws IOException {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            try (TarArchiveOutputStream tar = new TarArchiveOutputStream(bytes)) {
                for (String line : text.lines().toList()) {
                    String[] pathAndContent = line.split(" ", 2);
                    byte[] content = pathAndContent[1].getBytes(StandardCharsets.UTF_8);
                    TarArchiveEntry entry = new TarArchiveEntry(pathAndContent[0]);
                    entry.setSize(content.length);
                    entry.setModTime(0);
                    tar.putArchiveEntry(entry);
                    tar.write(content);
                    tar.closeArchiveEntry();
                }
            }
            return bytes.toByteArray();
        }
    }

    record Run(String options, JsonNode baseline, List<Alert> alerts) {}

    /** A SARIF result. Its place is "rule path:line:column". */
    record Alert(String place, String fingerprint) {}

    Cli write() throws IOException {
        Cli project = Cli.inScratchFolder();
        for (Input file : files) {
            project.write(file.path(), file.bytes());
        }
        return project;
    }

    static JsonNode check(Cli project, String options) {
        Cli.Result result = project.run("check --fail-on never " + options);
        assertThat(result.exit()).as("%s: %s", options, result.err()).isZero();
        return result.json();
    }

    static List<Alert> alertsOf(Cli project, String options) {
        List<Alert> alerts = new ArrayList<>();
        for (JsonNode result : check(project, "--format sarif " + options).at("/runs/0/results")) {
            JsonNode location = result.at("/locations/0/physicalLocation");
            alerts.add(new Alert(
                    result.get("ruleId").asText() + " "
                            + location.at("/artifactLocation/uri").asText() + ":" + location.at("/region/startLine")
                            + ":" + location.at("/region/startColumn"),
                    result.get("partialFingerprints")
                            .path("manifestLintIdentity/v1")
                            .asText()));
        }
        return alerts;
    }

    /** The place of a finding in a JSON report, written as an alert's is. */
    static String placeOf(JsonNode finding) {
        return finding.get("rule").asText() + " " + finding.get("path").asText() + ":" + finding.get("line") + ":"
                + finding.get("column");
    }
}
