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

/** Where a package's source paths lead: the build directory if given, else the working directory or the folder of the entry's own file. */
final class SourceFiles {
    private final Project project;
    private final Contents contents;

    /** The first entry of a destination is compared again and again. */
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

    /** For a path that holds only from its manifest's folder, the one that would hold from the build directory. */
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

    /** Reads the two sources if their names and sizes do not settle it. */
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
