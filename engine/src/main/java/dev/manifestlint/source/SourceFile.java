package dev.manifestlint.source;

import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The decoded text of one file. A run holds one instance per file, so identity is equality. */
public final class SourceFile {
    private final String path;
    private final Path location;
    private final String text;
    private final Encoding encoding;
    private volatile int @Nullable [] lineStarts;

    public SourceFile(String path, Path location, String text, Encoding encoding) {
        this.path = path;
        this.location = location;
        this.text = text;
        this.encoding = encoding;
    }

    /** The path that reports show: relative to the source root, with forward slashes. */
    public String path() {
        return path;
    }

    /** The absolute path. */
    public Path location() {
        return location;
    }

    /** The text, without any byte-order mark; empty if the file could not be read. */
    public String text() {
        return text;
    }

    public Encoding encoding() {
        return encoding;
    }

    public Span span(int start, int end) {
        return new Span(this, start, end);
    }

    /** The place for a finding about the file as a whole. */
    public Span start() {
        return span(0, 0);
    }

    /** The one-based line that holds an offset. LF, CRLF and CR each end a line. */
    public int lineOf(int offset) {
        int found = Arrays.binarySearch(lineStarts(), offset);
        return found >= 0 ? found + 1 : -found - 1;
    }

    /** The one-based column of an offset, in UTF-16 units. */
    public int columnOf(int offset) {
        return offset - lineStarts()[lineOf(offset) - 1] + 1;
    }

    public int lineCount() {
        return lineStarts().length;
    }

    /** A one-based line, without its line end. */
    public Span line(int number) {
        int[] starts = lineStarts();
        int start = starts[number - 1];
        int end = number < starts.length ? starts[number] : text.length();
        while (end > start && (text.charAt(end - 1) == '\n' || text.charAt(end - 1) == '\r')) {
            end--;
        }
        return span(start, end);
    }

    private int[] lineStarts() {
        int[] starts = lineStarts;
        if (starts == null) {
            starts = findLineStarts(text);
            lineStarts = starts;
        }
        return starts;
    }

    private static int[] findLineStarts(String text) {
        int[] starts = new int[32];
        int count = 1;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '\n' || (c == '\r' && !text.startsWith("\n", i + 1))) {
                if (count == starts.length) {
                    starts = Arrays.copyOf(starts, count * 2);
                }
                starts[count++] = i + 1;
            }
        }
        return Arrays.copyOf(starts, count);
    }

    @Override
    public String toString() {
        return path;
    }
}
