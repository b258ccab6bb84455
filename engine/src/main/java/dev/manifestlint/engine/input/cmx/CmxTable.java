package dev.manifestlint.engine.input.cmx;

import dev.manifestlint.engine.schema.Shape;
import dev.manifestlint.source.Format;

/** The field tables of the older formats, for those who describe them and do not read with them. */
public final class CmxTable {
    private CmxTable() {}

    public static Shape of(Format format) {
        return switch (format) {
            case SANDBOX -> CmxSchema.SANDBOX_FILE;
            case RUNTIME -> CmxSchema.RUNTIME_FILE;
            default -> CmxSchema.CMX;
        };
    }
}
