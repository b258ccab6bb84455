package dev.manifestlint.engine.input.zzup;

import dev.manifestlint.engine.syntax.ArrayNode;
import dev.manifestlint.engine.syntax.Node;
import dev.manifestlint.engine.syntax.ObjectNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the images in a layout or archive, and the layers of each. */
final class ImageIndex {
    private static final int DEEPEST_INDEX = 8;

    private static final Set<String> IMAGE_CONFIGS =
            Set.of("application/vnd.oci.image.config.v1+json", "application/vnd.docker.container.image.v1+json");

    /** One image, with a variant for each platform. */
    record Listed(List<String> repositories, List<Variant> variants) {}

    /**
     * One manifest.
     *
     * @param platform such as {@code linux/arm64}; empty if it is not stated
     * @param layers the base first
     * @param artifact whether its configuration is not an image's
     */
    record Variant(String platform, List<Blob> layers, boolean artifact) {}

    private ImageIndex() {}

    /** Prefers Docker's {@code manifest.json}, because the OCI index that Docker writes beside it has had bugs. */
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
                        List.of(new Variant(
                                "",
                                image.stringsOf("Layers").stream()
                                        .map(layer -> Blob.at(layer.value()))
                                        .toList(),
                                false))));
            }
        }
        return images;
    }

    private static List<Listed> fromOci(ImageStore store) throws IOException {
        Map<List<String>, List<Variant>> byTag = new LinkedHashMap<>();
        ObjectNode index = Blob.at("index.json").readObject(store);
        for (ObjectNode descriptor : imagesIn(index, store)) {
            String full = annotation(descriptor, "io.containerd.image.name");
            String reference = full.isEmpty() ? annotation(descriptor, "org.opencontainers.image.ref.name") : full;
            List<String> tag =
                    List.of(reference, descriptor.has("platform") ? "" : String.valueOf(descriptor.text("digest")));
            collect(descriptor, store, 0, new HashSet<>(), byTag.computeIfAbsent(tag, unused -> new ArrayList<>()));
        }
        // A package that was pushed as an artifact is still read, if there is nothing else.
        if (byTag.values().stream().flatMap(List::stream).anyMatch(variant -> !variant.artifact())) {
            byTag.values().forEach(variants -> variants.removeIf(Variant::artifact));
        }
        List<Listed> images = new ArrayList<>();
        byTag.forEach((tag, variants) -> {
            // A reference without a slash or colon is only a tag, and names no repository.
            boolean named = tag.get(0).contains("/") || tag.get(0).contains(":");
            if (!variants.isEmpty()) {
                images.add(new Listed(named ? List.of(repositoryOf(tag.get(0))) : List.of(), pulled(variants, store)));
            }
        });
        return images;
    }

    /**
     * The variants whose layers are all present, or every variant if none is complete. A client pulls the manifests of
     * all platforms, but only its own platform's layers.
     */
    private static List<Variant> pulled(List<Variant> variants, ImageStore store) {
        List<Variant> whole = variants.stream()
                .filter(variant -> variant.layers().stream().allMatch(layer -> layer.isIn(store)))
                .toList();
        return whole.isEmpty() ? variants : whole;
    }

    /** The images of an index, without attestations and unknown media types. If only some are stored, just those. */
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

    private static void collect(
            ObjectNode descriptor, ImageStore store, int depth, Set<String> seen, List<Variant> variants)
            throws IOException {
        Blob blob = Blob.describedBy(descriptor);
        if (!seen.add(blob.digest())) {
            return;
        }
        ObjectNode content = blob.readObject(store);
        if (content.has("manifests")) {
            if (depth == DEEPEST_INDEX) {
                throw new ImageException("a nested index leads to no image");
            }
            for (ObjectNode inner : imagesIn(content, store)) {
                collect(inner, store, depth + 1, seen, variants);
            }
            return;
        }
        List<Blob> layers = new ArrayList<>();
        for (Node item : content.itemsOf("layers")) {
            if (item instanceof ObjectNode layer
                    && Objects.requireNonNullElse(layer.text("mediaType"), "tar")
                            .contains("tar")) {
                layers.add(Blob.describedBy(layer));
            }
        }
        String config = content.get("config") instanceof ObjectNode object ? object.text("mediaType") : null;
        boolean artifact = config == null ? content.has("artifactType") : !IMAGE_CONFIGS.contains(config);
        // Signatures and attestations can have an image's configuration, but no layer of theirs is a file system.
        if (!layers.isEmpty() || (!artifact && content.itemsOf("layers").isEmpty())) {
            variants.add(new Variant(platformOf(descriptor), layers, artifact));
        }
    }

    private static String platformOf(ObjectNode descriptor) {
        return descriptor.get("platform") instanceof ObjectNode platform
                ? Stream.of("os", "architecture", "variant")
                        .map(platform::text)
                        .filter(part -> part != null && part.matches("[\\w.-]{1,30}"))
                        .collect(Collectors.joining("/"))
                : "";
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
