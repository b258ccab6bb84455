package dev.manifestlint.engine.vfs;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Where git keeps what decides which files of a work tree it ignores.
 *
 * @param index null if there is no repository
 * @param excludeFiles the files of patterns that apply from the top, the weakest first
 */
public record WorkTree(Path top, @Nullable Path index, List<Path> excludeFiles) {
    public static final String MARK = ".git";

    /** The top of the work tree that a folder is in, or null. */
    public static @Nullable Path topAround(Path folder, Function<Path, FileTree.Kind> kinds) {
        Path top = folder;
        while (top != null && !isTop(top, kinds)) {
            top = top.getParent();
        }
        return top;
    }

    public static boolean isTop(Path folder, Function<Path, FileTree.Kind> kinds) {
        return kinds.apply(folder.resolve(MARK)) != FileTree.Kind.ABSENT;
    }

    /** For a folder that no repository has: only its own {@code .gitignore} files count. */
    public static WorkTree without(Path top) {
        return new WorkTree(top, null, List.of());
    }

    /** {@code configured} is {@code core.excludesFile}, if that is set. */
    public static WorkTree of(
            Path top, Path index, Path infoExclude, @Nullable Path configured, Map<String, String> environment) {
        String xdg = environment.getOrDefault("XDG_CONFIG_HOME", "");
        String folder =
                xdg.isEmpty() ? environment.getOrDefault("HOME", System.getProperty("user.home")) + "/.config" : xdg;
        Path users = configured != null ? configured : top.resolve(folder).resolve("git/ignore");
        return new WorkTree(top, index, List.of(users, infoExclude));
    }
}
