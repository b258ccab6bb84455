package dev.manifestlint.engine.project;

import dev.manifestlint.source.Format;
import java.nio.file.Path;

/** A file to read, by its canonical path, and the format to read it in. */
public record Target(Path path, Format format) {}
