package dev.manifestlint.engine.vfs;

import dev.manifestlint.engine.base.Limits;
import java.io.File;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The {@code .gitignore} files in force in one folder, innermost first. */
public record GitIgnores(
        Path folder, PathPatterns patterns, @Nullable GitIgnores outer) {
    public static final String FILE_NAME = ".gitignore";

    /** Those that a folder inherits from between the top of its work tree and itself. */
    public static GitIgnores above(Path folder, Path top, Function<Path, PathPatterns> read) {
        if (!folder.startsWith(top)) {
            return new GitIgnores(folder, PathPatterns.NONE, null);
        }
        GitIgnores ignores = new GitIgnores(top, read.apply(top.resolve(".git/info/exclude")), null);
        Path current = top;
        for (int i = top.getNameCount(); i < folder.getNameCount(); i++) {
            ignores = ignores.entering(current, read);
            current = current.resolve(folder.getName(i));
        }
        return ignores;
    }

    /** The patterns in a file; none if it is absent. */
    public static PathPatterns patternsIn(FileTree tree, Path file) {
        return tree.kind(file) == FileTree.Kind.FILE
                ? new PathPatterns(SourceLoader.load(tree, file, FILE_NAME, Limits.MANIFEST_BYTES)
                        .file()
                        .text()
                        .lines()
                        .toList())
                : PathPatterns.NONE;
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
