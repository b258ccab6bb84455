package dev.manifestlint.report;

import java.io.IOException;
import java.io.Writer;

/** Writes a command's result in one format. {@code ReportFormats} lists them all. */
public interface Reporter<T> {
    void write(T result, Palette palette, Writer out) throws IOException;

    /** Called before the result is computed, so that a reporter with a slow start can load in the background. */
    default void prepare() {}
}
