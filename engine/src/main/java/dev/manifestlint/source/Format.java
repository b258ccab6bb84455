package dev.manifestlint.source;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The kinds of file that are checked. */
public enum Format {
    CML("cml"),
    CMX("cmx"),
    SANDBOX("sandbox"),
    RUNTIME("runtime"),
    FINI("fini"),
    DISTRIBUTION("distribution"),
    /** A {@code *.manifest} file: FINI, a distribution manifest or another tool's, as its content decides. */
    BUILD_MANIFEST("manifest"),
    ZZUP_MANIFEST("zzup-manifest"),
    ZZUP_CONFIG("zzup-config"),
    IMAGE("image");

    private final String id;

    Format(String id) {
        this.id = id;
    }

    /** The name that {@code --as} takes. */
    public String id() {
        return id;
    }

    /** The format that a file's name implies. Images have none: they are recognised only when named. */
    public static @Nullable Format byName(Path file) {
        String name = String.valueOf(file.getFileName());
        return switch (name) {
            case "sandbox" -> isInMeta(file) ? SANDBOX : null;
            case "runtime" -> isInMeta(file) ? RUNTIME : null;
            case ".manifest.json" -> ZZUP_MANIFEST;
            case "zzup.yaml" -> ZZUP_CONFIG;
            default -> byExtension(name);
        };
    }

    private static @Nullable Format byExtension(String name) {
        int dot = name.lastIndexOf('.');
        return switch (dot < 0 ? "" : name.substring(dot + 1)) {
            case "cml", "test-cml" -> CML;
            case "cmx" -> CMX;
            case "fini" -> FINI;
            case "dist_manifest" -> DISTRIBUTION;
            case "manifest" -> BUILD_MANIFEST;
            default -> null;
        };
    }

    private static boolean isInMeta(Path file) {
        Path folder = file.getParent();
        return folder != null && folder.endsWith("meta");
    }
}
