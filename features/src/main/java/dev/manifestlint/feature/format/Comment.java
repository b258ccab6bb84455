package dev.manifestlint.feature.format;

import dev.manifestlint.source.Span;
import java.util.ArrayList;
import java.util.List;

/**
 * A line comment or a block comment.
 *
 * @param afterBlankLine whether a blank line separates it from the comment before it
 */
record Comment(Span span, boolean afterBlankLine) {
    boolean isBlock() {
        return span.file().text().startsWith("/*", span.start());
    }

    /** The text before the comment on its line. */
    String margin() {
        return span.file().text().substring(span.file().line(span.line()).start(), span.start());
    }

    /** The column at which the comment starts, in code points from 0. */
    int column() {
        String margin = margin();
        return margin.codePointCount(0, margin.length());
    }

    /**
     * The comment's lines at a new indentation. A block comment is re-indented only if all its lines can move equally.
     */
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
