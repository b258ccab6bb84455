package dev.manifestlint.feature.format;

import dev.manifestlint.source.Span;
import java.util.ArrayList;
import java.util.List;

/**
 * A comment of either kind.
 *
 * @param afterBlankLine whether a blank line parts it from the line comment before it
 */
record Comment(Span span, boolean afterBlankLine) {
    boolean isBlock() {
        return span.file().text().startsWith("/*", span.start());
    }

    /** What precedes it on its line. */
    String margin() {
        return span.file().text().substring(span.file().line(span.line()).start(), span.start());
    }

    /** In characters as a person counts them, from 0. */
    int column() {
        String margin = margin();
        return margin.codePointCount(0, margin.length());
    }

    /** Its lines, for a place at this indentation. A block keeps its shape, so it moves only if all of it can. */
    List<String> linesAt(String indent) {
        List<String> lines = span.text().stripTrailing().lines().toList();
        if (lines.size() == 1) {
            return lines;
        }
        String old = margin().isBlank() ? margin() : " ".repeat(column());
        List<String> rest = lines.subList(1, lines.size());
        if (old.equals(indent) || !rest.stream().allMatch(line -> line.isBlank() || line.startsWith(old))) {
            return lines;
        }
        List<String> moved = new ArrayList<>(List.of(lines.get(0)));
        rest.forEach(line -> moved.add(line.isBlank() ? "" : indent + line.substring(old.length())));
        return moved;
    }
}
