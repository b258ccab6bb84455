package dev.manifestlint.fact.packaging;

import dev.manifestlint.fact.Derived;
import dev.manifestlint.fact.Manifest;

/** A program's file that its runner loads from the package. */
public record NeededFile(ProgramFile file) implements Derived {
    public Manifest manifest() {
        return file.manifest();
    }
}
