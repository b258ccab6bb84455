package dev.manifestlint.engine.input.cml;

import dev.manifestlint.engine.schema.Shape;

/** The field table of a CML file, for those who describe it and do not read with it. */
public final class CmlTable {
    private CmlTable() {}

    public static Shape manifest() {
        return CmlSchema.MANIFEST;
    }
}
