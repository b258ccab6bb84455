package dev.manifestlint.fact.zzup;

import dev.manifestlint.source.SourceFile;

/** A file that was read out of an image, and the file on disk that its findings are shown at. {@code platforms} is as in {@link Image}. */
public record Embedded(SourceFile file, SourceFile container, String platforms) {}
