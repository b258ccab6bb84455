package dev.manifestlint.source;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A stretch of a file, from {@code start} up to but excluding {@code end}, as offsets into its text. */
public record Span(SourceFile file, int start, int end) implements Comparable<Span> {
    public Span {
        Objects.checkFromToIndex(start, end, file.text().length());
    }

    public int line() {
        return file.lineOf(start);
    }

    public int column() {
        return file.columnOf(start);
    }

    public int endLine() {
        return file.lineOf(end);
    }

    /** The column just past the span. */
    public int endColumn() {
        return file.columnOf(end);
    }

    public String text() {
        return file.text().substring(start, end);
    }

    /** From the start of this span to the end of a later one. */
    public Span through(Span last) {
        return new Span(file, start, last.end);
    }

    public boolean contains(Span other) {
        return file == other.file && start <= other.start && other.end <= end;
    }

    @Override
    public int compareTo(Span other) {
        int order = file == other.file ? 0 : file.path().compareTo(other.file.path());
        if (order != 0) {
            return order;
        }
        return start != other.start ? Integer.compare(start, other.start) : Integer.compare(end, other.end);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Span that && file == that.file && start == that.start && end == that.end;
    }

    // By the path and not by the file's identity, so that hash tables have the same order on every run.
    @Override
    public int hashCode() {
        return (file.path().hashCode() * 31 + start) * 31 + end;
    }

    @Override
    public String toString() {
        return file.path() + ":" + line() + ":" + column();
    }
}
