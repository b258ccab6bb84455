package dev.manifestlint.fact;

import dev.manifestlint.source.Span;
import java.util.ArrayDeque;
import java.util.Deque;

/** Paths as text, where the file system has no say. */
public final class PathText {
    private PathText() {}

    /** Whether a file's name says that it is only a part of some manifest. */
    public static boolean isNamedLikeShard(String name) {
        return name.contains(".shard.") || name.contains("_shard.") || name.endsWith(".test-cml");
    }

    /** The path without {@code .} segments or empty ones, and with each {@code ..} applied where it can be. */
    public static String normalise(String path) {
        if (!path.startsWith(".")
                && !path.startsWith("/")
                && !path.endsWith("/")
                && !path.contains("/.")
                && !path.contains("//")) {
            return path;
        }
        Deque<String> segments = new ArrayDeque<>();
        for (String segment : path.split("/", -1)) {
            if (segment.equals("..")
                    && !segments.isEmpty()
                    && !segments.getLast().equals("..")) {
                segments.removeLast();
            } else if (!segment.isEmpty() && !segment.equals(".")) {
                segments.add(segment);
            }
        }
        return String.join("/", segments);
    }

    /** Whether {@code ..} takes it above the folder that it starts in. */
    public static boolean climbsOut(String path) {
        return path.contains("..") && (normalise(path) + "/").startsWith("../");
    }

    /** Whether a string has a backslash, or was written with one that took the character after it for an escape. */
    public static boolean hasBackslash(String value, Span written) {
        String source = written.text();
        for (int i = source.indexOf('\\'); i >= 0 && !value.isEmpty(); i = source.indexOf('\\', i + 2)) {
            // These escape a slash or a quote, give a character by its number, or continue the line.
            if (i + 1 < source.length() && "/\"'ux\r\n".indexOf(source.charAt(i + 1)) < 0) {
                return true;
            }
        }
        for (int i = 0; i < value.length(); i++) {
            if (value.charAt(i) == '\\' || Character.isISOControl(value.charAt(i))) {
                return true;
            }
        }
        return false;
    }

    /** Whether it is absolute or climbs out. */
    public static boolean escapes(String path) {
        return path.startsWith("/") || climbsOut(path);
    }
}
