package dev.manifestlint.rules;

import static org.assertj.core.api.Assertions.assertThat;

import dev.manifestlint.engine.base.Digests;
import dev.manifestlint.engine.base.Limits;
import dev.manifestlint.finding.Finding;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.compressors.zstandard.ZstdCompressorOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Builds real layouts and archives, and checks them. */
class ImageTest {
    private static final String MANIFEST =
            ".manifest.json {\"schema\": \"1.0\", \"name\": \"make\", \"sourceDir\": \"pkg/src\", \"description\": \"Rules\"}";
    private static final String SOURCE = "pkg/src/rules.mk all:";
    private static final String MANIFEST_TYPE = "application/vnd.oci.image.manifest.v1+json";

    private final Map<String, byte[]> layout = new LinkedHashMap<>();
    private Scratch project;

    @BeforeEach
    void makeProject(@TempDir Path folder) {
        project = new Scratch(folder);
    }

    @ParameterizedTest
    @CsvSource({"plain,folder", "gzip,folder", "zstd,folder", "plain,plain", "gzip,plain", "zstd,gzip"})
    void soundImageIsClean(String layers, String packing) throws IOException {
        index(image(compress(Tars.of("./" + MANIFEST), layers), compress(Tars.of(SOURCE), layers)));
        if (packing.equals("folder")) {
            assertThat(messages()).isEmpty();
        } else {
            project.write("image.tar", compress(Tars.of(layout), packing));
            assertThat(project.findings("image.tar")).isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            .wh..manifest.json        | no `.manifest.json`
            .wh..wh..opq              | no `.manifest.json`
            .manifest.json/           | no `.manifest.json`
            .wh.pkg                   | which is not in the image
            pkg/.wh.src               | which is not in the image
            pkg/.wh..wh..opq          | which is not in the image
            pkg/src                   | which is a file
            pkg                       | which is not in the image
            pkg/src/.wh..wh..opq      |
            pkg/.wh.src2              |
            other/.wh..manifest.json  |
            pkg -> elsewhere          | which is not in the image
            pkg/src -> nothing        | which is a link to nothing
            pkg/src -> src            | which is a link to nothing
            pkg/src -> /pkg/../..     |
            """)
    void upperLayerDecides(String upper, String expected) {
        index(image(Tars.of(MANIFEST, SOURCE), Tars.of(upper)));
        assertThat(messages()).hasSize(expected == null ? 0 : 1).allMatch(message -> message.contains(expected));
    }

    @Test
    void entryBeatsAWhiteoutInItsOwnLayerAndReplacesALowerOne() {
        index(image(
                Tars.of(".manifest.json {broken"), Tars.of(MANIFEST, ".wh..manifest.json", ".wh..wh..opq", SOURCE)));
        assertThat(messages()).isEmpty();
    }

    @Test
    void linkedManifestIsFollowed() {
        index(image(Tars.of("meta/" + MANIFEST, ".manifest.json -> meta/.manifest.json", SOURCE)));
        assertThat(messages()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {".wh.a.json", "a.json {broken"})
    void aHardLinkKeepsItsContent(String upper) {
        index(image(
                Tars.of(MANIFEST.replace(".manifest.json", "a.json"), ".manifest.json -> =./a.json", SOURCE),
                Tars.of(upper)));
        assertThat(messages()).isEmpty();
    }

    @Test
    void aLinkIsFollowedInAnyPartOfAPath() {
        index(image(
                Tars.of("deep/v1/", "now -> deep/v1", ".manifest.json -> now/a.json", "pkg -> now/../lib"),
                Tars.of(MANIFEST.replace(".manifest.json", "now/a.json"), "deep/lib/src/")));
        assertThat(messages()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "application/vnd.oci.empty.v1+json, application/spdx+json",
        "application/vnd.oci.empty.v1+json, application/vnd.oci.image.layer.v1.tar",
        "application/vnd.oci.image.config.v1+json, application/vnd.dev.cosign.simplesigning.v1+json"
    })
    void anArtifactOrSignatureIsNoImage(String config, String layer) {
        String artifact = "{\"config\": " + descriptor(config, bytes("{}"), "") + ", \"layers\": ["
                + descriptor(layer, Tars.of("notes"), "") + "]}";
        index(descriptor(MANIFEST_TYPE, bytes(artifact), "") + ", " + image(Tars.of(MANIFEST, SOURCE)));
        assertThat(messages()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void everyPlatformIsRead(boolean nested) {
        String platforms = String.join(
                ", ", platform("amd64", MANIFEST, SOURCE), platform("arm64", SOURCE), platform("riscv64", MANIFEST));
        index(
                nested
                        ? descriptor(
                                "application/vnd.oci.image.index.v1+json",
                                bytes("{\"manifests\": [" + platforms + "]}"),
                                "")
                        : platforms);
        assertThat(messages())
                .containsExactlyInAnyOrder(
                        "The image has no `.manifest.json` at its root for linux/arm64.",
                        "In the image's `.manifest.json` for linux/riscv64: `sourceDir` is `pkg/src`, which is not in the image.");
    }

    @Test
    void platformsWithOneMistakeGiveOneFinding() {
        index(platform("amd64", MANIFEST, "a") + ", " + platform("arm64", MANIFEST, "b"));
        assertThat(messages())
                .containsExactly(
                        "In the image's `.manifest.json`: `sourceDir` is `pkg/src`, which is not in the image.");
    }

    @Test
    void aPlatformThatWasNotPulledIsNoDamage() {
        index(platform("arm64", "other") + ", " + platform("amd64", MANIFEST, SOURCE));
        layout.remove(layout.keySet().iterator().next());
        assertThat(messages()).isEmpty();
    }

    @Test
    void findingsInsideAnImageArePlacedOnAFileOnDisk() {
        index(image(Tars.of(MANIFEST.replace("\"1.0\"", "1").replace("make", "lint"), SOURCE)));
        assertThat(messages())
                .containsExactlyInAnyOrder(
                        "In the image's `.manifest.json`: `schema` must be a string, not a number.",
                        "In the image's `.manifest.json`: `name` is `lint`, but the image is `example.com/acme/make`.");
        assertThat(project.findings("image"))
                .allMatch(finding -> finding.span().toString().equals("image/index.json:1:1"));
    }

    @Test
    void nestedIndexSkipsAttestationsAndUnknownTypes() {
        String attestation =
                descriptor(MANIFEST_TYPE, bytes("{\"layers\": []}"), ", \"platform\": {\"os\": \"unknown\"}");
        String unknown = descriptor("application/x-other", bytes("?"), "");
        String list =
                "{\"manifests\": [" + attestation + ", " + unknown + ", " + image(Tars.of(MANIFEST, SOURCE)) + "]}";
        index(descriptor("application/vnd.oci.image.index.v1+json", bytes(list), ""));
        assertThat(messages()).isEmpty();
    }

    @Test
    void dockerArchiveIsReadThroughItsOwnList() throws IOException {
        layout.put("index.json", bytes("{\"manifests\": null}"));
        layout.put("a/layer.tar", compress(Tars.of(MANIFEST, SOURCE), "gzip"));
        layout.put("b/layer.tar -> ../a/layer.tar", new byte[0]);
        layout.put(
                "manifest.json",
                bytes("[{\"RepoTags\": [\"localhost:5000/acme/lint:v1\"], \"Layers\": [\"b/layer.tar\"]}]"));
        project.write("saved.tar", Tars.of(layout));
        assertThat(project.summary("saved.tar")).containsExactly("warning schema/image-name 1");
    }

    @ParameterizedTest
    @CsvSource({"truncate,truncated", "flip,does not match its digest", "delete,missing"})
    void damagedLowerLayerIsNamed(String damage, String expected) throws IOException {
        byte[] layer = compress(Tars.of(SOURCE), "gzip");
        index(image(layer, Tars.of(MANIFEST)));
        String name = layout.keySet().stream()
                .filter(key -> Arrays.equals(layout.get(key), layer))
                .findFirst()
                .orElseThrow();
        switch (damage) {
            case "truncate" -> layout.put(name, Arrays.copyOf(layer, layer.length / 2));
            case "flip" -> layer[layer.length / 2] ^= 1;
            default -> layout.remove(name);
        }
        assertThat(messages()).singleElement().asString().contains(expected);
    }

    @Test
    void truncatedOrForeignArchiveIsAFinding() {
        index(image(Tars.of(MANIFEST, SOURCE)));
        project.write("cut.tar", Arrays.copyOf(Tars.of(layout), 1500));
        project.write("text.tar", "not an archive\n".repeat(100));
        project.write("other.tar", Tars.of("README hello"));
        assertThat(project.summary("cut.tar text.tar other.tar"))
                .containsOnly("error schema/damaged-image 1")
                .hasSize(3);
    }

    @Test
    void hugeEntryIsRefusedBeforeItIsUnpacked() {
        TarArchiveEntry huge = new TarArchiveEntry("zeros");
        huge.setSize(Limits.IMAGE_BYTES + 1);
        byte[] header = new byte[512];
        huge.writeEntryHeader(header);
        index(image(header));
        assertThat(messages()).singleElement().asString().contains("unpacks to more than");
    }

    private List<String> messages() {
        layout.forEach((name, content) -> project.write("image/" + name, content));
        return project.findings("image").stream().map(Finding::message).toList();
    }

    private void index(String descriptor) {
        layout.put("oci-layout", bytes("{\"imageLayoutVersion\": \"1.0.0\"}"));
        layout.put("index.json", bytes("{\"schemaVersion\": 2, \"manifests\": [" + descriptor + "]}"));
    }

    private String platform(String architecture, String... files) {
        String layer = descriptor("application/vnd.oci.image.layer.v1.tar", Tars.of(files), "");
        return descriptor(
                MANIFEST_TYPE,
                bytes("{\"layers\": [" + layer + "]}"),
                ", \"platform\": {\"os\": \"linux\", \"architecture\": \"" + architecture + "\"}");
    }

    private String image(byte[]... layers) {
        String descriptors = Arrays.stream(layers)
                .map(layer -> descriptor("application/vnd.oci.image.layer.v1.tar", layer, ""))
                .collect(Collectors.joining(", "));
        return descriptor(
                MANIFEST_TYPE,
                bytes("{\"schemaVersion\": 2, \"layers\": [" + descriptors + "]}"),
                ", \"annotations\": {\"org.opencontainers.image.ref.name\": \"example.com/acme/make:v1\"}");
    }

    private String descriptor(String type, byte[] content, String more) {
        String digest = HexFormat.of().formatHex(Digests.sha256().digest(content));
        layout.put("blobs/sha256/" + digest, content);
        return "{\"mediaType\": \"" + type + "\", \"digest\": \"sha256:" + digest + "\", \"size\": " + content.length
                + more + "}";
    }

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    private static byte[] compress(byte[] content, String method) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = method.equals("gzip")
                ? new GZIPOutputStream(bytes)
                : method.equals("zstd") ? new ZstdCompressorOutputStream(bytes) : bytes) {
            out.write(content);
        }
        return bytes.toByteArray();
    }
}
