package dev.manifestlint.engine.vfs.git;

import java.io.File;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;

/**
 * Paths as git has them: bytes in no particular encoding, from the top of the work tree. They are kept in strings with
 * one character for each byte, which loses nothing and sorts as git does.
 */
final class GitNames {
    private GitNames() {}

    static String of(byte[] bytes) {
        return new String(bytes, StandardCharsets.ISO_8859_1);
    }

    static String of(Path top, Path path) {
        return of(
                top.relativize(path).toString().replace(File.separatorChar, '/').getBytes(StandardCharsets.UTF_8));
    }

    /** For a message, or for anything else that git printed and that is meant as text. */
    static String toText(String name) {
        return new String(name.getBytes(StandardCharsets.ISO_8859_1), StandardCharsets.UTF_8);
    }

    static Path toPath(Path top, String name) {
        for (int i = 0; i < name.length(); i++) {
            if (name.charAt(i) > '~') {
                // Only a URI can give Java the bytes of a name, whatever the locale.
                String escaped = HexFormat.of().withPrefix("%").formatHex(name.getBytes(StandardCharsets.ISO_8859_1));
                return Path.of(URI.create(top.toUri() + escaped.replace("%2f", "/")));
            }
        }
        return top.resolve(name);
    }

    /** Whether a name stays inside the work tree. A commit can hold others, which git refuses to check out. */
    static boolean isPlain(String name) {
        String enclosed = "/" + name + "/";
        return !enclosed.contains("/../") && !enclosed.contains("/./") && !enclosed.contains("//");
    }

    /** Those of some sorted names that start with a prefix. */
    static List<String> startingWith(String prefix, List<String> sorted) {
        return sorted.subList(placeOf(prefix, sorted), placeOf(prefix + Character.MAX_VALUE, sorted));
    }

    private static int placeOf(String name, List<String> sorted) {
        int place = Collections.binarySearch(sorted, name);
        return place >= 0 ? place : -place - 1;
    }
}
