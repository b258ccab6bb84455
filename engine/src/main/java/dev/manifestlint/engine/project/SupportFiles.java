package dev.manifestlint.engine.project;

import dev.manifestlint.engine.vfs.GitIgnores;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The files that are no manifests, and yet bear on what is found in those. */
public final class SupportFiles {
    static final List<String> BUILD_FILES = List.of("BUILD.gn", "BUILD.bazel", "BUILD");
    static final List<String> CHECKOUT_MARKERS = List.of(".gn", ".jiri_root", "MODULE.bazel", "WORKSPACE.bazel");
    static final String FIDL = ".fidl";
    static final String SERVICE_CONFIG = ".config";

    private SupportFiles() {}

    /** How their names end. The hook {@code manifest-lint-changes} has to wake for each. */
    public static List<String> endings() {
        return Stream.of(BUILD_FILES, CHECKOUT_MARKERS, List.of(FIDL, SERVICE_CONFIG, GitIgnores.FILE_NAME))
                .flatMap(List::stream)
                .toList();
    }

    public static boolean includes(Path file) {
        return endings().stream().anyMatch(file.toString()::endsWith);
    }
}
