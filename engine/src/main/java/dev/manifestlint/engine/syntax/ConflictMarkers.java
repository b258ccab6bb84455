package dev.manifestlint.engine.syntax;

import dev.manifestlint.fact.input.SyntaxError;
import dev.manifestlint.source.SourceFile;
import dev.manifestlint.source.Span;
import java.util.Arrays;
import java.util.List;

/** Scans a file line by line for merge conflicts. It reports each conflict, and keeps only the "ours" side. */
public final class ConflictMarkers {
    private final List<Object> problems;
    private boolean inConflict;
    private boolean theirs;

    public ConflictMarkers(List<Object> problems) {
        this.problems = problems;
    }

    /** A file's text with spaces in place of the lines that are skipped. */
    public static String blankOut(SourceFile file, List<Object> problems) {
        ConflictMarkers conflicts = new ConflictMarkers(problems);
        char[] text = file.text().toCharArray();
        for (int number = 1; number <= file.lineCount(); number++) {
            Span line = file.line(number);
            if (conflicts.skips(line)) {
                Arrays.fill(text, line.start(), line.end(), ' ');
            }
        }
        return new String(text);
    }

    /** Consumes the next line. Returns true if it is a conflict marker or is not on the "ours" side of a conflict. */
    public boolean skips(Span line) {
        boolean opens = startsWith(line, "<<<<<<<");
        boolean closes = startsWith(line, ">>>>>>>");
        boolean divides = startsWith(line, "=======") || startsWith(line, "|||||||");
        boolean marker = opens || closes || divides;
        if (marker && !inConflict) {
            problems.add(new SyntaxError(
                    line,
                    "The file has an unresolved merge conflict.",
                    "Keep one side and delete the conflict markers."));
        }
        inConflict = (inConflict || opens) && !closes;
        theirs = inConflict && (theirs || divides);
        return marker || theirs;
    }

    private static boolean startsWith(Span line, String marker) {
        return line.file().text().startsWith(marker, line.start());
    }
}
