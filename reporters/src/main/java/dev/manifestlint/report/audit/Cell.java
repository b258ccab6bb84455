package dev.manifestlint.report.audit;

import dev.manifestlint.feature.audit.Request;
import dev.manifestlint.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One cell of a table. HTML shows its names as code and links its files; other formats take the text. */
record Cell(List<Part> parts) {
    /** A piece of a cell. {@code path} is empty unless it names a file, and {@code line} is 0 for a whole file. */
    record Part(String text, boolean code, String path, int line) {}

    /** Words, in which backquotes mark names. */
    static Cell prose(String text) {
        return new Cell(List.of(new Part(text, false, "", 0)));
    }

    static Cell name(String text) {
        return new Cell(List.of(new Part(text, true, "", 0)));
    }

    static Cell file(String path) {
        return new Cell(List.of(new Part(path, true, path, 0)));
    }

    static Cell line(String path, int line) {
        return new Cell(List.of(new Part(path + ":" + line, true, path, line)));
    }

    static Cell line(Span span) {
        return line(span.file().path(), span.line());
    }

    /** A cell as it is; anything else as prose. */
    static Cell of(Object content) {
        return content instanceof Cell cell ? cell : prose(content.toString());
    }

    /** Empty cells and repeats are left out. */
    static Cell joined(String separator, Stream<Cell> cells) {
        List<Part> parts = new ArrayList<>();
        cells.filter(cell -> !cell.text().isEmpty()).distinct().forEachOrdered(cell -> {
            parts.addAll(parts.isEmpty() ? List.of() : prose(separator).parts);
            parts.addAll(cell.parts);
        });
        return new Cell(parts);
    }

    /** The includes that lead to a place, outermost first. */
    static Cell chain(Request.Source source) {
        return joined(" -> ", source.includedVia().stream().map(Cell::line));
    }

    String text() {
        return parts.stream().map(Part::text).collect(Collectors.joining());
    }
}
