package dev.manifestlint.source;

import dev.manifestlint.engine.pattern.FilePattern;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The kinds of file that are checked. */
public enum Format {
    CML("cml", "*.cml", "*.test-cml"),
    CMX("cmx", "*.cmx"),
    SANDBOX("sandbox", "meta/sandbox"),
    RUNTIME("runtime", "meta/runtime"),
    FINI("fini", "*.fini"),
    DISTRIBUTION("distribution", "*.dist_manifest"),
    /** A {@code *.manifest} file: FINI, a distribution manifest or another tool's, as its content decides. */
    BUILD_MANIFEST("manifest", "*.manifest"),
    ZZUP_MANIFEST("zzup-manifest", ".manifest.json"),
    ZZUP_CONFIG("zzup-config", "zzup.yaml"),
    IMAGE("image");

    private static final Format[] ALL = values();

    private final String id;

    @SuppressWarnings("ImmutableEnumChecker") // The list cannot be changed.
    private final List<FilePattern> patterns;

    Format(String id, String... globs) {
        this.id = id;
        this.patterns = FilePattern.of(globs);
    }

    /** The name that {@code --as} takes. */
    public String id() {
        return id;
    }

    /** The names of its files, such as {@code *.cml} or {@code meta/sandbox}. */
    public List<String> globs() {
        return patterns.stream().map(FilePattern::glob).toList();
    }

    /** The format that a file's name implies. Images have none: they are recognised only when named. */
    public static @Nullable Format byName(Path file) {
        String name = String.valueOf(file.getFileName());
        for (Format format : ALL) {
            for (FilePattern pattern : format.patterns) {
                if (pattern.matches(file, name)) {
                    return format;
                }
            }
        }
        return null;
    }
}
