package dev.manifestlint.engine.pattern;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/**
 * The name of some files, in any folder.
 *
 * @param glob an ending such as {@code *.fidl}, a name such as {@code BUILD.gn}, or a name with the folders right above
 *     it, such as {@code meta/sandbox}
 */
public record FilePattern(String glob) {
    public static List<FilePattern> of(String... globs) {
        return Arrays.stream(globs).map(FilePattern::new).toList();
    }

    public static boolean anyMatches(List<FilePattern> patterns, Path file) {
        String name = String.valueOf(file.getFileName());
        for (FilePattern pattern : patterns) {
            if (pattern.matches(file, name)) {
                return true;
            }
        }
        return false;
    }

    /** Takes the file's name too, since a walk tries many patterns on each file. */
    public boolean matches(Path file, String name) {
        return glob.charAt(0) == '*'
                ? name.regionMatches(name.length() - glob.length() + 1, glob, 1, glob.length() - 1)
                : glob.endsWith(name) && file.endsWith(glob);
    }
}
