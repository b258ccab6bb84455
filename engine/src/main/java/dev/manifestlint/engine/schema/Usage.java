package dev.manifestlint.engine.schema;

/** How one compiler treats a key. */
public enum Usage {
    REQUIRED,
    OPTIONAL,
    /** Accepted if well formed, then dropped. */
    IGNORED,
    /** Known, but refused here. */
    REJECTED,
    /** Refused here, though the published documentation allows it. */
    DOCUMENTED,
    UNKNOWN;

    boolean refuses() {
        return this == REJECTED || this == DOCUMENTED || this == UNKNOWN;
    }

    boolean hasEffect() {
        return this == REQUIRED || this == OPTIONAL;
    }
}
