package dev.manifestlint.fact.cml;

import dev.manifestlint.fact.Manifest;
import dev.manifestlint.source.Span;

/** The directory, {@code name}, in which the storage capability {@code storage} keeps its data. */
public record Backing(
        Manifest manifest, String name, Span span, Reference source, Entry entry, int order, String storage)
        implements Routed {
    @Override
    public Section section() {
        return Section.CAPABILITIES;
    }

    @Override
    public CapabilityType type() {
        return CapabilityType.DIRECTORY;
    }

    /** What storage needs of its directory. */
    @Override
    public Rights rights() {
        return Rights.READ_WRITE;
    }

    @Override
    public String description() {
        return section().describe(CapabilityType.STORAGE);
    }
}
