package dev.manifestlint.engine.project;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jgit.ignore.FastIgnoreRule;

/** Patterns in the syntax of {@code .gitignore}, matched against relative paths with forward slashes. */
public final class PathPatterns {
    public static final PathPatterns NONE = new PathPatterns(List.of());

    private final List<FastIgnoreRule> rules = new ArrayList<>();

    public PathPatterns(List<String> lines) {
        for (String line : lines) {
            if (!line.isBlank() && !line.startsWith("#")) {
                rules.add(new FastIgnoreRule(line));
            }
        }
    }

    /** Whether a file, or a folder above it, matches. */
    public boolean matches(String path) {
        if (rules.isEmpty()) {
            return false;
        }
        for (int slash = path.indexOf('/'); slash > 0; slash = path.indexOf('/', slash + 1)) {
            if (verdict(path.substring(0, slash), true).orElse(false)) {
                return true;
            }
        }
        return verdict(path, false).orElse(false);
    }

    /** What the last pattern to match exactly this path says; empty if none does. */
    Optional<Boolean> verdict(String path, boolean isFolder) {
        for (int i = rules.size() - 1; i >= 0; i--) {
            if (rules.get(i).isMatch(path, isFolder, /* pathMatch= */ true)) {
                return Optional.of(rules.get(i).getResult());
            }
        }
        return Optional.empty();
    }
}
