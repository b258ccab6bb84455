package dev.manifestlint.engine.vfs;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Where git keeps what decides which files of a work tree it ignores.
 *
 * @param excludeFiles the files of patterns that apply from the top, the weakest first
 * @param hashBytes the length of an object's id
 */
public record WorkTree(Path top, Path gitFolder, List<Path> excludeFiles, int hashBytes) {
    public static final String MARK = ".git";
    private static final String POINTER = "gitdir:";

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
        return new WorkTree(top, top.resolve(MARK), List.of(), 20);
    }

    /** {@code texts} gives a file's text, and the empty string for anything else. */
    public static WorkTree at(Path top, Function<Path, String> texts, Map<String, String> environment) {
        String pointer = texts.apply(top.resolve(MARK));
        Path own = pointer.startsWith(POINTER)
                ? GitSettings.resolve(top, pointer.substring(POINTER.length()).strip())
                : top.resolve(MARK);
        // A linked work tree has its own index, and shares the rest.
        Path common =
                GitSettings.resolve(own, texts.apply(own.resolve("commondir")).strip());
        Path home = GitSettings.resolve(top, environment.getOrDefault("HOME", System.getProperty("user.home")));
        String xdg = environment.getOrDefault("XDG_CONFIG_HOME", "");
        Path users = (xdg.isEmpty() ? home.resolve(".config") : GitSettings.resolve(top, xdg)).resolve("git");

        GitSettings settings = new GitSettings(texts, home, own);
        if (List.of("", "0", "false", "no", "off").contains(environment.getOrDefault("GIT_CONFIG_NOSYSTEM", ""))) {
            settings.read(GitSettings.resolve(top, environment.getOrDefault("GIT_CONFIG_SYSTEM", "/etc/gitconfig")));
        }
        String global = environment.get("GIT_CONFIG_GLOBAL");
        if (global != null) {
            settings.read(GitSettings.resolve(top, global));
        } else {
            settings.read(users.resolve("config"));
            settings.read(home.resolve(".gitconfig"));
        }
        settings.read(common.resolve("config"));
        if (settings.get("extensions.worktreeconfig") != null) {
            settings.read(own.resolve("config.worktree"));
        }
        String excludes = settings.get("core.excludesfile");
        return new WorkTree(
                top,
                own,
                List.of(
                        excludes == null ? users.resolve("ignore") : settings.pathOf(excludes, top),
                        common.resolve("info/exclude")),
                "sha256".equalsIgnoreCase(settings.get("extensions.objectformat")) ? 32 : 20);
    }

    public Path index() {
        return gitFolder.resolve("index");
    }
}
