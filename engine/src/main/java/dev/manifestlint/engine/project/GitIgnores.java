package dev.manifestlint.engine.project;

import dev.manifestlint.engine.base.Limits;
import dev.manifestlint.engine.vfs.SourceLoader;
import dev.manifestlint.fact.input.LoadedFile;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The {@code .gitignore} files in force in one folder, innermost first. */
record GitIgnores(
        Path folder, PathPatterns patterns, @Nullable GitIgnores outer) {
    static final String FILE_NAME = ".gitignore";

    /** Those that a folder inherits from between the source root and itself. */
    static @Nullable GitIgnores above(Path folder, Path root) {
        if (!folder.startsWith(root)) {
            return null;
        }
        GitIgnores ignores = adding(root.resolve(".git/info/exclude"), root, null);
        Path current = root;
        for (int i = root.getNameCount(); i < folder.getNameCount(); i++) {
            ignores = adding(current.resolve(FILE_NAME), current, ignores);
            current = current.resolve(folder.getName(i));
        }
        return ignores;
    }

    static @Nullable GitIgnores adding(Path file, Path folder, @Nullable GitIgnores outer) {
        LoadedFile loaded =
                Files.isRegularFile(file) ? SourceLoader.load(file, FILE_NAME, Limits.MANIFEST_BYTES) : null;
        return loaded == null
                ? outer
                : new GitIgnores(
                        folder, new PathPatterns(loaded.file().text().lines().toList()), outer);
    }

    boolean ignores(Path path, boolean isFolder) {
        String relative = folder.relativize(path).toString().replace(File.separatorChar, '/');
        Optional<Boolean> verdict = patterns.verdict(relative, isFolder);
        return verdict.isPresent() ? verdict.get() : outer != null && outer.ignores(path, isFolder);
    }
}
