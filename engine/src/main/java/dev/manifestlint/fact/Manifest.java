package dev.manifestlint.fact;

import dev.manifestlint.dialect.Dialect;
import dev.manifestlint.source.Format;
import dev.manifestlint.source.SourceFile;
import dev.manifestlint.source.Span;

/**
 * One manifest with everything it includes. Every fact about its content points at it, and rules join on that field
 * first. Identity is equality.
 */
public final class Manifest {
    private final Span span;
    private final Format format;
    private final Dialect dialect;
    private final boolean fragment;
    private final boolean assembled;

    public Manifest(Span span, Format format, Dialect dialect, boolean fragment) {
        this(span, format, dialect, fragment, false);
    }

    public Manifest(Span span, Format format, Dialect dialect, boolean fragment, boolean assembled) {
        this.span = span;
        this.format = format;
        this.dialect = dialect;
        this.fragment = fragment;
        this.assembled = assembled;
    }

    /** Where the manifest opens: the place for a finding about all of it. */
    public Span span() {
        return span;
    }

    public SourceFile file() {
        return span.file();
    }

    /** The main file's path from the source root. */
    public String path() {
        return span.file().path();
    }

    public Format format() {
        return format;
    }

    public Dialect dialect() {
        return dialect;
    }

    /** Whether it is only a part of some other manifest, and so need not be complete. */
    public boolean fragment() {
        return fragment;
    }

    /** Whether it stands for a realm that product assembly merges from shards. By itself it is then a fragment. */
    public boolean assembled() {
        return assembled;
    }

    @Override
    public String toString() {
        return path();
    }
}
