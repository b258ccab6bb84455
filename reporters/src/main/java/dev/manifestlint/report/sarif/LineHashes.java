package dev.manifestlint.report.sarif;

import dev.manifestlint.source.Encoding;
import dev.manifestlint.source.SourceFile;
import dev.manifestlint.source.Span;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/**
 * The fingerprint by which GitHub follows an alert as lines move. Its upload action computes the same value, and warns
 * about every result where ours differs.
 */
final class LineHashes {
    private static final int WINDOW = 100;
    private static final int MULTIPLIER = 37;
    private static final char END_OF_FILE = 0xFFFF;

    private final char[] units;
    private final int[] lineStarts;

    private LineHashes(SourceFile file) {
        lineStarts = new int[file.lineCount()];
        char[] text = file.text().toCharArray();
        // With room for a byte-order mark, the end of the file, and a window of zeros past it.
        units = new char[text.length + 2 + WINDOW];
        int length = 0;
        if (file.encoding().byteOrderMark()) {
            units[length++] = '\uFEFF';
        }
        for (int number = 1; number <= file.lineCount(); number++) {
            lineStarts[number - 1] = number == 1 ? 0 : length;
            Span line = file.line(number);
            for (int i = line.start(), end = line.end(); i < end; i++) {
                if (text[i] != ' ' && text[i] != '\t') {
                    units[length++] = text[i];
                }
            }
            units[length++] = number < file.lineCount() ? '\n' : END_OF_FILE;
        }
    }

    /** The fingerprints of some one-based lines. */
    static Map<Integer, String> of(SourceFile file, Set<Integer> lines) {
        LineHashes hashes = new LineHashes(asUtf8(file));
        Map<Long, Integer> occurrences = new HashMap<>();
        lines.forEach(line -> occurrences.put(hashes.hash(line), 0));
        Map<Integer, String> fingerprints = new HashMap<>();
        int last = Collections.max(lines);
        for (int line = 1; line <= last; line++) {
            long hash = hashes.hash(line);
            Integer seen = occurrences.computeIfPresent(hash, (unused, count) -> count + 1);
            if (lines.contains(line)) {
                fingerprints.put(line, Long.toHexString(hash) + ":" + seen);
            }
        }
        return fingerprints;
    }

    /** The upload reads every file as UTF-8, whatever it is in. */
    private static SourceFile asUtf8(SourceFile file) {
        Encoding encoding = file.encoding();
        if (encoding.charset().equals(StandardCharsets.UTF_8)) {
            return file;
        }
        // The bytes that a code page leaves undefined cannot start a UTF-8 character, and nor can that of the euro
        // sign.
        byte[] bytes = encoding.encode(
                encoding.charset().name().startsWith("UTF")
                        ? file.text()
                        : file.text().replace('\uFFFD', '\u20AC'));
        return new SourceFile(
                file.path(), file.location(), new String(bytes, StandardCharsets.UTF_8), Encoding.PLAIN_UTF_8);
    }

    private long hash(int line) {
        long hash = 0;
        for (int i = lineStarts[line - 1]; i < lineStarts[line - 1] + WINDOW; i++) {
            hash = hash * MULTIPLIER + units[i];
        }
        return hash;
    }
}
