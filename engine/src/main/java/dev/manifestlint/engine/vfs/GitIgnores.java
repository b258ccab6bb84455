package dev.manifestlint.engine.vfs;

import dev.manifestlint.engine.base.Limits;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The {@code .gitignore} files in force in one folder, innermost first. */
public record GitIgnores(
        Path folder, PathPatterns patterns, @Nullable GitIgnores outer) {
    public static final String FILE_NAME = ".gitignore";

    /** Those that a folder inherits from between the top of its work tree and itself. */
    public static GitIgnores above(Path folder, WorkTree workTree, Function<Path, PathPatterns> read) {
        Path top = workTree.top();
        GitIgnores ignores = new GitIgnores(top, PathPatterns.NONE, null);
        for (Path file : workTree.excludeFiles()) {
            ignores = new GitIgnores(top, read.apply(file), ignores);
        }
        Path current = top;
        for (int i = top.getNameCount(); i < folder.getNameCount(); i++) {
            ignores = ignores.entering(current, read);
            current = current.resolve(folder.getName(i));
        }
        return ignores;
    }

    /** The patterns in a file; none if it is absent. */
    public static PathPatterns patternsIn(FileTree tree, Path file) {
        // Most repositories' info/exclude has only comments, and those need not load the matcher.
        List<String> lines = new ArrayList<>();
        for (String line : textOf(tree, file).split("\n", -1)) {
            if (!line.isBlank() && !line.startsWith("#")) {
                lines.add(line.endsWith("\r") ? line.substring(0, line.length() - 1) : line);
            }
        }
        return new PathPatterns(lines);
    }

    private static String textOf(FileTree tree, Path file) {
        return tree.kind(file) == FileTree.Kind.FILE
                ? SourceLoader.load(tree, file, FILE_NAME, Limits.MANIFEST_BYTES)
                        .file()
                        .text()
                : "";
    }

    /** These, and the file of a folder just below. */
    public GitIgnores entering(Path inner, Function<Path, PathPatterns> read) {
        PathPatterns own = read.apply(inner.resolve(FILE_NAME));
        return own.isEmpty() ? this : new GitIgnores(inner, own, this);
    }

    public boolean ignores(Path path, boolean isFolder) {
        Optional<Boolean> verdict = patterns.isEmpty()
                ? Optional.empty()
                : patterns.verdict(folder.relativize(path).toString().replace(File.separatorChar, '/'), isFolder);
        return verdict.isPresent() ? verdict.get() : outer != null && outer.ignores(path, isFolder);
    }
}
