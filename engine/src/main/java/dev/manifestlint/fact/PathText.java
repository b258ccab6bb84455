package dev.manifestlint.fact;

import java.util.ArrayDeque;
import java.util.Deque;

/** Paths as text, where the file system has no say. */
public final class PathText {
    private PathText() {}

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

    /** Whether it is absolute or climbs out. */
    public static boolean escapes(String path) {
        return path.startsWith("/") || climbsOut(path);
    }
}
