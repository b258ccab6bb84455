package dev.manifestlint.engine.input.packaging;

import dev.manifestlint.engine.project.Project;
import dev.manifestlint.engine.project.Settings;
import dev.manifestlint.engine.project.SourceRoot;
import dev.manifestlint.engine.vfs.FileTree;
import dev.manifestlint.fact.PathText;
import dev.manifestlint.fact.packaging.Comparison;
import dev.manifestlint.fact.packaging.PackageEntry;
import dev.manifestlint.source.SourceFile;
import dev.manifestlint.source.Span;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Resolves a package's source paths against the build directory. If none is given, it tries the working directory, and
 * then the folder of the file that has the entry.
 */
final class SourceFiles {
    private final Project project;
    private final Contents contents;

    /** Caches the source of each destination's first entry, which is compared with every later duplicate. */
    private final Map<Span, Optional<Path>> earlierSources = new HashMap<>();

    SourceFiles(Project project) {
        this.project = project;
        this.contents = new Contents(project);
    }

    /** The canonical path of the manifest that a {@code file} value means, or null. */
    static @Nullable Path included(Project project, String path, SourceFile writtenIn) {
        Path file = find(project, path, writtenIn, project::kind);
        return file == null ? null : project.canonical(file);
    }

    /** If a path exists relative to its manifest's folder, the same path relative to the build directory; else null. */
    static @Nullable String fromBuildDirectory(Project project, String path, SourceFile writtenIn) {
        Path build = project.settings().buildDirectory();
        try {
            Path beside = writtenIn.location().resolveSibling(path).normalize();
            return build != null && project.kind(beside) == FileTree.Kind.FILE
                    ? SourceRoot.relative(project.realPath(build), beside)
                    : null;
        } catch (InvalidPathException notAPath) {
            return null;
        }
    }

    /** Whether {@code --build-dir} was given and the source is not a file in it. */
    boolean isMissing(String source, SourceFile writtenIn) {
        return project.settings().buildDirectory() != null && find(source, writtenIn) == null;
    }

    /** Compares the sources of two entries. It reads the files only if their paths and sizes leave the answer open. */
    Comparison compare(String source, SourceFile writtenIn, PackageEntry earlier) {
        String other = earlier.source();
        boolean sameText = source.equals(other)
                || (source.startsWith("/") == other.startsWith("/")
                        && !source.contains("..")
                        && !other.contains("..")
                        && PathText.normalise(source).equals(PathText.normalise(other)));
        if (sameText) {
            return Comparison.SAME;
        }
        Optional<Path> first =
                earlierSources.computeIfAbsent(earlier.span(), span -> Optional.ofNullable(find(other, span.file())));
        Path file = first.isEmpty() ? null : find(source, writtenIn);
        return file == null ? Comparison.UNKNOWN : contents.compare(file, first.get());
    }

    private @Nullable Path find(String source, SourceFile writtenIn) {
        return find(project, source, writtenIn, contents.tree()::kind);
    }

    /** The regular file that a path means, or null. */
    private static @Nullable Path find(
            Project project, String path, SourceFile writtenIn, Function<Path, FileTree.Kind> kinds) {
        Settings settings = project.settings();
        try {
            Path file = Objects.requireNonNullElse(settings.buildDirectory(), settings.workingDirectory())
                    .resolve(path);
            if (kinds.apply(file) == FileTree.Kind.FILE) {
                return file;
            }
            Path beside = writtenIn.location().resolveSibling(path);
            return settings.buildDirectory() == null
                            && !beside.equals(file)
                            && kinds.apply(beside) == FileTree.Kind.FILE
                    ? beside
                    : null;
        } catch (InvalidPathException notAPath) {
            return null;
        }
    }
}
