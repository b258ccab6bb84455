package dev.manifestlint.engine.vfs;

import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The values in git's configuration files. JGit's reader is slow to load, and knows no conditional includes. */
final class GitSettings {
    private static final int DEEPEST_INCLUDE = 10;
    private static final String CONDITIONAL = "includeif \"";

    private final Function<Path, String> texts;
    private final Path home;
    private final Path gitFolder;
    private final Map<String, String> values = new HashMap<>();

    GitSettings(Function<Path, String> texts, Path home, Path gitFolder) {
        this.texts = texts;
        this.home = home;
        this.gitFolder = gitFolder;
    }

    /** The last value of a key such as {@code core.excludesfile}, in lower case. */
    @Nullable
    String get(String key) {
        return values.get(key);
    }

    void read(Path file) {
        read(file, 0);
    }

    private void read(Path file, int depth) {
        String section = "";
        for (String written :
                texts.apply(file).replace("\r\n", "\n").replace("\\\n", "").split("\n", -1)) {
            String line = written.strip();
            if (line.startsWith("[")) {
                int end = line.indexOf(']', Math.max(line.indexOf("\"]"), 0));
                section = line.substring(1, Math.max(end, 1));
                line = line.substring(end + 1);
            }
            int equals = line.indexOf('=');
            if (equals > 0) {
                String key = line.substring(0, equals).strip().toLowerCase(Locale.ROOT);
                String value = valueOf(line.substring(equals + 1).strip());
                values.put(section.toLowerCase(Locale.ROOT) + "." + key, value);
                if (key.equals("path") && depth < DEEPEST_INCLUDE && includes(section, file)) {
                    read(pathOf(value, file.resolveSibling("")), depth + 1);
                }
            }
        }
    }

    private static String valueOf(String written) {
        StringBuilder value = new StringBuilder();
        boolean quoted = false;
        for (int i = 0; i < written.length(); i++) {
            char c = written.charAt(i);
            if (c == '"') {
                quoted = !quoted;
            } else if (!quoted && (c == '#' || c == ';')) {
                return value.toString().stripTrailing();
            } else {
                value.append(c == '\\' && i + 1 < written.length() ? written.charAt(++i) : c);
            }
        }
        return value.toString();
    }

    /** Of the conditions, only those on where the repository is are followed. */
    private boolean includes(String section, Path file) {
        String lower = section.toLowerCase(Locale.ROOT);
        boolean anyCase = lower.startsWith(CONDITIONAL + "gitdir/i:");
        if (!(anyCase || lower.startsWith(CONDITIONAL + "gitdir:")) || !section.endsWith("\"")) {
            return lower.equals("include");
        }
        String pattern = section.substring(section.indexOf(':') + 1, section.length() - 1);
        if (pattern.startsWith("~/") || pattern.startsWith("./")) {
            pattern = (pattern.startsWith("~") ? home : file.resolveSibling("")) + pattern.substring(1);
        }
        pattern = (pattern.startsWith("/") ? "" : "**/") + pattern + (pattern.endsWith("/") ? "**" : "");
        String place = gitFolder.toString().replace(File.separatorChar, '/').replaceFirst("^/", "");
        return new PathPatterns(List.of(anyCase ? pattern.toLowerCase(Locale.ROOT) : pattern))
                .matches(anyCase ? place.toLowerCase(Locale.ROOT) : place);
    }

    /** A path as git takes it. What is no path gives the folder itself, which has no text. */
    Path pathOf(String value, Path folder) {
        return value.startsWith("~/") ? resolve(home, value.substring(2)) : resolve(folder, value);
    }

    static Path resolve(Path folder, String path) {
        try {
            return folder.resolve(path).normalize();
        } catch (InvalidPathException notAPath) {
            return folder;
        }
    }
}
