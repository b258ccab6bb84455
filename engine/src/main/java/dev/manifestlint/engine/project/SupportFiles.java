package dev.manifestlint.engine.project;

import dev.manifestlint.engine.vfs.GitIgnores;
import java.nio.file.Path;
import java.util.Set;

/** The files that are no manifests, and yet bear on what is found in those. */
public final class SupportFiles {
    private static final Set<String> NAMES = Set.of(
            "BUILD.gn",
            "BUILD.bazel",
            "BUILD",
            ".gn",
            ".jiri_root",
            "MODULE.bazel",
            "WORKSPACE.bazel",
            GitIgnores.FILE_NAME);

    private SupportFiles() {}

    public static boolean includes(Path file) {
        String name = String.valueOf(file.getFileName());
        return NAMES.contains(name) || name.endsWith(".fidl");
    }
}
