package dev.manifestlint.engine.vfs;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jgit.ignore.IgnoreNode;
import org.jspecify.annotations.Nullable;

/** Patterns in the syntax of {@code .gitignore}, matched against relative paths with forward slashes. */
public final class PathPatterns {
    public static final PathPatterns NONE = new PathPatterns(List.of());

    private final List<String> lines;

    /** Null if there is no pattern, so that most runs never load JGit's matcher. */
    private final @Nullable IgnoreNode patterns;

    public PathPatterns(List<String> lines) {
        this.lines = lines;
        this.patterns = lines.isEmpty() ? null : parse(lines);
    }

    private static IgnoreNode parse(List<String> lines) {
        IgnoreNode node = new IgnoreNode();
        try {
            node.parse(new ByteArrayInputStream(String.join("\n", lines).getBytes(StandardCharsets.UTF_8)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return node;
    }

    /** These, followed by some that a user wrote, where {@code ./} may stand for the root. */
    public PathPatterns plus(List<String> written) {
        List<String> all = new ArrayList<>(lines);
        written.forEach(line -> all.add(line.startsWith("./") ? line.substring(1) : line));
        return written.isEmpty() ? this : new PathPatterns(all);
    }

    public boolean isEmpty() {
        return lines.isEmpty();
    }

    /** Whether a file, or a folder above it, matches. */
    public boolean matches(String path) {
        for (int slash = path.indexOf('/'); slash > 0 && !isEmpty(); slash = path.indexOf('/', slash + 1)) {
            if (verdict(path.substring(0, slash), true).orElse(false)) {
                return true;
            }
        }
        return verdict(path, false).orElse(false);
    }

    /** What the last pattern to match exactly this path says; empty if none does. */
    Optional<Boolean> verdict(String path, boolean isFolder) {
        return Optional.ofNullable(patterns == null ? null : patterns.checkIgnored(path, isFolder));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PathPatterns that && lines.equals(that.lines);
    }

    @Override
    public int hashCode() {
        return lines.hashCode();
    }
}
