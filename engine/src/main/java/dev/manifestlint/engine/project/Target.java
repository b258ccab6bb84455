package dev.manifestlint.engine.project;

import dev.manifestlint.source.Format;
import java.nio.file.Path;

/** A file to read, by its canonical path, and the format to read it in. */
public record Target(Path path, Format format) implements Comparable<Target> {
    @Override
    public int compareTo(Target other) {
        int order = path.compareTo(other.path);
        return order != 0 ? order : format.compareTo(other.format);
    }
}
