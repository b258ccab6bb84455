package dev.manifestlint.engine.read.zzup;

import dev.manifestlint.engine.syntax.ArrayNode;
import dev.manifestlint.engine.syntax.Node;
import dev.manifestlint.engine.syntax.ObjectNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Finds the images in a layout or archive, and the layers of each. */
final class ImageIndex {
    private static final int DEEPEST_INDEX = 8;

    /** {@code layers} has the base first. */
    record Listed(List<String> repositories, List<Blob> layers) {}

    private ImageIndex() {}

    /** Docker's own list is preferred, since the OCI index that it writes beside that has had faults. */
    static List<Listed> of(ImageStore store) throws IOException {
        if (!store.has("manifest.json") && !store.has("index.json")) {
            throw new ImageException(
                    "it has neither `index.json` nor `manifest.json`, so it is not an OCI layout or a `docker save` archive");
        }
        List<Listed> images = store.has("manifest.json") ? fromDocker(store) : fromOci(store);
        if (images.isEmpty()) {
            throw new ImageException("it lists no image");
        }
        return images;
    }

    private static List<Listed> fromDocker(ImageStore store) throws IOException {
        if (!(Blob.at("manifest.json").readJson(store) instanceof ArrayNode list)) {
            throw new ImageException("`manifest.json` is not a JSON array");
        }
        List<Listed> images = new ArrayList<>();
        for (Node item : list.items()) {
            if (item instanceof ObjectNode image) {
                images.add(new Listed(
                        image.stringsOf("RepoTags").stream()
                                .map(tag -> repositoryOf(tag.value()))
                                .distinct()
                                .toList(),
                        image.stringsOf("Layers").stream()
                                .map(layer -> Blob.at(layer.value()))
                                .toList()));
            }
        }
        return images;
    }

    private static List<Listed> fromOci(ImageStore store) throws IOException {
        Map<List<String>, Listed> byTag = new LinkedHashMap<>();
        for (ObjectNode descriptor : imagesIn(Blob.at("index.json").readObject(store), store)) {
            String full = annotation(descriptor, "io.containerd.image.name");
            String reference = full.isEmpty() ? annotation(descriptor, "org.opencontainers.image.ref.name") : full;
            // Several platforms of one image count once, and a bare reference is only a tag.
            List<String> tag =
                    List.of(reference, descriptor.has("platform") ? "" : String.valueOf(descriptor.text("digest")));
            boolean named = reference.contains("/") || reference.contains(":");
            if (!byTag.containsKey(tag)) {
                byTag.put(
                        tag,
                        new Listed(
                                named ? List.of(repositoryOf(reference)) : List.of(), layersOf(descriptor, store, 0)));
            }
        }
        return List.copyOf(byTag.values());
    }

    /** An index's images, without attestations and unknown media types; only those present, if any is. */
    private static List<ObjectNode> imagesIn(ObjectNode index, ImageStore store) throws ImageException {
        List<ObjectNode> images = new ArrayList<>();
        List<ObjectNode> present = new ArrayList<>();
        for (Node item : index.itemsOf("manifests")) {
            if (item instanceof ObjectNode descriptor && isImage(descriptor)) {
                images.add(descriptor);
                if (Blob.describedBy(descriptor).isIn(store)) {
                    present.add(descriptor);
                }
            }
        }
        return present.isEmpty() ? images : present;
    }

    private static boolean isImage(ObjectNode descriptor) {
        String type =
                Objects.requireNonNullElse(descriptor.text("mediaType"), "application/vnd.oci.image.manifest.v1+json");
        boolean attestation = annotation(descriptor, "vnd.docker.reference.type")
                        .equals("attestation-manifest")
                || (descriptor.get("platform") instanceof ObjectNode platform && "unknown".equals(platform.text("os")));
        return !attestation
                && type.matches(
                        "application/vnd\\.(oci\\.image\\.(index|manifest)\\.v1|docker\\.distribution\\.manifest(\\.list)?\\.v2)\\+json");
    }

    private static List<Blob> layersOf(ObjectNode descriptor, ImageStore store, int depth) throws IOException {
        ObjectNode content = Blob.describedBy(descriptor).readObject(store);
        if (content.has("manifests")) {
            List<ObjectNode> platforms = imagesIn(content, store);
            if (platforms.isEmpty() || depth == DEEPEST_INDEX) {
                throw new ImageException("a nested index leads to no image");
            }
            return layersOf(platforms.get(0), store, depth + 1);
        }
        List<Blob> layers = new ArrayList<>();
        for (Node item : content.itemsOf("layers")) {
            if (item instanceof ObjectNode layer
                    && Objects.requireNonNullElse(layer.text("mediaType"), "tar")
                            .contains("tar")) {
                layers.add(Blob.describedBy(layer));
            }
        }
        return layers;
    }

    private static String annotation(ObjectNode descriptor, String key) {
        return descriptor.get("annotations") instanceof ObjectNode annotations
                ? Objects.requireNonNullElse(annotations.text(key), "")
                : "";
    }

    private static String repositoryOf(String reference) {
        return reference.replaceFirst("@.*", "").replaceFirst(":[^:/]*$", "");
    }
}
